// What the build provides. See web/build/texts/plugin.ts.

declare module "virtual:languages" {
  /** English comes first. */
  const languages: { code: string; name: string; hasDecimalComma: boolean; isOffered: boolean }[];
  export default languages;
}

declare module "*/en.pot" {}
declare module "*/en.pot?only=common,field,parts,whole" {}

/** Each chunk that has texts adds the name of their file as it runs. */
declare var catalogueNames: string[] | undefined;

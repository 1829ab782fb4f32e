// The page's fonts, to go inside an SVG file.

/** Style rules with the fonts as data. One that cannot be read is left to the figure's fallbacks. */
export async function embeddedFonts(): Promise<string> {
  const faces = await Promise.allSettled([...document.styleSheets].map(facesOf));
  return faces.flatMap((face) => (face.status === "fulfilled" ? face.value : [])).join(" ");
}

/** A face for rare characters has been loaded only if the page has shown one. */
function isInUse({ style }: CSSFontFaceRule): boolean {
  const range = style.getPropertyValue("unicode-range");
  return (
    !range ||
    [...document.fonts].some((face) => face.status === "loaded" && face.unicodeRange === range)
  );
}

async function facesOf(sheet: CSSStyleSheet): Promise<string[]> {
  const faces = [...sheet.cssRules]
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(isInUse);
  return Promise.all(
    faces.map(async ({ cssText }) => {
      const source = /url\("([^"]+)"\)/.exec(cssText)?.[1];
      if (!source || source.startsWith("data:")) return cssText;
      const response = await fetch(new URL(source, sheet.href ?? location.href));
      return response.ok ? cssText.replace(source, await asData(await response.blob())) : "";
    }),
  );
}

function asData(font: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(font);
  });
}

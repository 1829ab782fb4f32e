// What identifies a screen, whatever its words, language, layout and class names.

export type Marks = { plain: string[]; fine: string[] };

/**
 * Runs in the page. `plain` holds the kinds of content, and the numbers in tables, formulas,
 * drawings and fields. `fine` holds what else can tell two steps apart.
 */
export function marks(): Marks {
  const main = document.querySelector("main");
  const all = (selector, within: ParentNode = main) => [...within.querySelectorAll(selector)];
  const isGerman = document.documentElement.lang === "de";
  const numbersOf = (text) =>
    (text.replaceAll("\u202f", "").match(isGerman ? /−?\d+(,\d+)?/g : /−?\d+(\.\d+)?/g) ?? []).map(
      (number) => number.replace(",", ".").replace("−", "-"),
    );
  const numbersIn = (element) =>
    [...element.childNodes].flatMap((node) =>
      node instanceof Text ? numbersOf(node.data) : numbersIn(node),
    );
  /** "1.5#2" is the second 1.5, so that more of a thing is an addition too. */
  const counted = (names) => {
    const counts = new Map();
    return names.map((name) => {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return `${name}#${counts.get(name)}`;
    });
  };

  const kinds = Object.entries({
    table: "table",
    formula: "math",
    drawing: "svg[role=group]",
    picture: "[role=img]",
    contours: "canvas",
    slider: "input[type=range]",
    choice: "[aria-pressed]",
    alert: "[role=alert]",
  }).flatMap(([kind, selector]) => all(selector).map(() => kind));
  // The ticks of plots and legends depend on the room, and those are images.
  const numbers = [
    ...all("table, math, svg[role=group]").flatMap(numbersIn),
    ...all("input[type=range]").flatMap((slider) => numbersOf(slider.ariaValueText ?? "")),
    ...all("input[type=text], input:not([type])").flatMap((field) => numbersOf(field.value)),
  ];
  const cells = all("td").flatMap((cell) =>
    numbersIn(cell).map((number) => `${number}@${cell.parentNode.rowIndex},${cell.cellIndex}`),
  );
  const chosen = all("[aria-pressed]").flatMap((button, index) =>
    button.ariaPressed === "true" ? [`chosen:${index}`] : [],
  );
  const narration = all("footer [aria-live] > *", document).map((part) => part.textContent);
  const symbols = narration.flatMap((text) => text.match(/\?|(?<!\S)\p{L}(?![\p{L}’.])/gu) ?? []);
  return {
    plain: [...new Set([...kinds, ...numbers])],
    fine: [
      ...cells,
      ...counted([...kinds, ...numbers]),
      ...chosen,
      ...all(":not(svg *, svg)")
        .flatMap((element) => [...element.childNodes].filter((node) => node instanceof Text))
        .flatMap(({ data }) => numbersOf(data).map((number) => `beside:${number}`)),
      ...counted(all("tr, math *, svg *").map(({ localName }) => `shape:${localName}`)),
      ...counted(all("[data-enter]").map(() => "shape:entering")),
      ...all("[role=img]").flatMap((image) => numbersIn(image).map((number) => `axis:${number}`)),
      ...[...narration.flatMap(numbersOf), ...symbols].map((said) => `said:${said}`),
      ...all("[role=img] [stroke]").map((line) => `ink:${line.getAttribute("stroke")}`),
    ],
  };
}

// What a screen looks like, in a form that can be compared with another's.

/** A part on screen: what it is and says, its style, and its box in pixels. */
export type Part = [what: string, style: string, box: number[]];

/** Runs in the page. Waits until nothing is being fetched or solved, and the layout is at rest. */
export async function looks(): Promise<Part[]> {
  const STYLES = [
    ...["color", "background-color", "fill", "stroke", "stroke-width", "stroke-dasharray"],
    ...["font-size", "font-weight", "font-style", "opacity", "border", "text-align"],
  ];
  const describe = (element): Part => {
    const style = getComputedStyle(element);
    const words = [...element.childNodes].map((node) => (node.nodeType === 3 ? node.data : ""));
    const { x, y, width, height } = element.getBoundingClientRect();
    const name = [element.localName, ...element.classList].join(".");
    const content = element.getAttribute("d") ?? element.getAttribute("points") ?? element.value;
    return [
      `${name} “${words.join("")}” ${content ?? ""}`,
      STYLES.map((property) => `${property}: ${style.getPropertyValue(property)}`).join("; "),
      [x, y, width, height],
    ];
  };
  for (let last = "", now = [], frames = 0; ; last = JSON.stringify(now)) {
    await document.fonts.ready;
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    // Only a site can be kept offline, so stepfem.html does not offer it.
    for (const offer of document.querySelectorAll(
      ".home :is(.offline-offer, :has(+ .offline-offer))",
    ))
      offer.style.display = "none";
    const isBusy = document.querySelector("[aria-busy=true], main progress, .hero .panel:empty");
    now = [...document.querySelectorAll(isBusy ? "none" : "#app *")]
      .filter((element) => element.checkVisibility({ visibilityProperty: true }))
      .map(describe);
    if (now.length && JSON.stringify(now) === last) return now;
    if (now.length && frames++ > 50) throw new Error(`${location.hash} does not come to rest`);
  }
}

/** The first few parts that differ. Boxes may differ by the rounding of a scrolled position. */
export function differences(found: Part[], wanted: Part[]): string[] {
  const lines = [];
  for (let i = 0; i < Math.max(found.length, wanted.length) && lines.length < 4; i++) {
    const [[what, style, box] = ["nothing"], [other, otherStyle, otherBox] = ["nothing"]] = [
      found[i],
      wanted[i],
    ];
    if (what !== other) return [...lines, `${what} in place of ${other}`];
    const rules = style.split("; ").filter((rule) => !otherStyle.split("; ").includes(rule));
    if (rules.length) lines.push(`${what} has ${rules.join("; ")}`);
    else if (box.some((length, k) => Math.abs(length - otherBox[k]) > 0.5))
      lines.push(`${what} lies at ${box.map(Math.round)}, not ${otherBox.map(Math.round)}`);
  }
  return lines;
}

// What a glance at a screenshot would find.

/** Runs in the page. */
export function blemishes(leastMatrixType) {
  const found = [];
  const all = (selector) => [...document.querySelectorAll(selector)];
  const isPhone = innerWidth < 900;
  const overflows = (element) => element.scrollWidth > element.clientWidth + 1;
  const spills = (element) => element.scrollHeight > element.clientHeight + 1;

  if (overflows(document.documentElement) || spills(document.documentElement))
    found.push("the page scrolls");
  if (all(".scene").some(overflows)) found.push("the scene scrolls sideways");
  if (!isPhone && all(".scene, .fit, .panel").some((part) => spills(part) || overflows(part)))
    found.push("a panel overflows");
  if (document.querySelector(".words").getBoundingClientRect().bottom > innerHeight)
    found.push("the caption is cut off");
  const text = document.querySelector(".player").textContent;
  const noise = text.match(/NaN|Infinity|undefined|\[object|\de[-+]\d|−0(?![.,]\d*[1-9])|[$\\]/);
  if (noise) found.push(`the text holds ${noise[0]}`);
  if (document.querySelector(".words p").textContent.split(/[ \u00a0]/).length > 55)
    found.push("the caption is long");

  const sizes = all(".board .matrix td").map((cell) =>
    Number.parseFloat(getComputedStyle(cell).fontSize),
  );
  if (Math.min(...sizes) < leastMatrixType)
    found.push(`matrix entries of ${Math.min(...sizes)} px`);

  const labels = all(
    ".drawing .label, .drawing .tag > rect:first-child, .drawing .disc, .plot-area text",
  ).map((label) => {
    const { left, right, top, bottom, height } = label.getBoundingClientRect();
    // A text's box includes its line spacing.
    const slack = label.matches("text") ? 0.25 * height : 2;
    return {
      left: left + 2,
      right: right - 2,
      top: top + slack,
      bottom: bottom - slack,
      name: (label.textContent || label.parentNode.textContent).trim(),
    };
  });
  for (const [index, a] of labels.entries()) {
    for (const b of labels.slice(0, index)) {
      if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
        found.push(`${a.name} overlaps ${b.name}`);
    }
  }
  return found;
}

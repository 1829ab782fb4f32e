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
  // A longer language may make the settings scroll and the caption grow, but English and German do not.
  const isLonger = document.documentElement.lang === "en-XA";
  if (
    !isPhone &&
    all(`.scene, .fit, .panel${isLonger ? ":not(.lab > .settings)" : ""}`).some(
      (part) => spills(part) || overflows(part),
    )
  )
    found.push("a panel overflows");
  if (document.querySelector(".words").getBoundingClientRect().bottom > innerHeight)
    found.push("the caption is cut off");
  const narration = document.querySelector(".narration");
  const grown = narration.offsetHeight - Number.parseFloat(getComputedStyle(narration).minHeight);
  if (!isPhone && grown > 1 && !isLonger) found.push("the caption needs a fourth line");
  const text = document.querySelector(".player").textContent;
  const noise = text.match(/NaN|Infinity|undefined|\[object|\de[-+]\d|−0(?![.,]\d*[1-9])|[$\\]/);
  const path = document.querySelector("main").textContent.match(/[a-z]+s\[\d+\]/);
  if (path) found.push(`the text holds ${path[0]}`);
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

/** Runs in the page. What lies on something else, is cut by an edge, or is out of view.
 * A strict check also lets no board scroll sideways and no drawing leave the view. */
export function misplacements(isStrict) {
  const found = new Set();
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const isSeen = (element) =>
    box(element).width > 1 &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const name = (element) => (element.ariaLabel ?? element.textContent).trim().slice(0, 30);
  const shared = (a, b) =>
    Math.min(
      Math.min(a.right, b.right) - Math.max(a.left, b.left),
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
    );
  const scene = document.querySelector(".scene");
  const view = box(scene);

  for (const board of all(".fitted")) {
    const lines = all("math, .note", board).filter((line) => !line.closest("table"));
    for (const table of all("table", board)) {
      for (const line of lines.filter((line) => shared(box(line), box(table)) > 0)) {
        const isHit = (part) =>
          isSeen(part) && shared(box(line), box(part)) > 0.2 * box(part).height;
        if (isSeen(line) && all("th > *, td > .term", table).some(isHit))
          found.add(`${name(line)} lies on ${name(table)}`);
      }
    }
  }

  // The lower edge and the sides. What has been scrolled past the top was seen before.
  const isCut = (own, edge) =>
    own.left < edge.left - 2 || own.right > edge.right + 2 || own.bottom > edge.bottom + 2;
  for (const part of all(".term, .data td, .fitted mn, button, input, select", scene)) {
    const edges = [view, box(part.closest(".fit, .panel") ?? scene)];
    const isInside = edges.every((edge) => shared(box(part), edge) > 2);
    if (isInside && edges.some((edge) => isCut(box(part), edge)) && isSeen(part))
      found.add(`${name(part)} is cut off`);
  }

  const hasCue = (element, part) =>
    getComputedStyle(element, part).backgroundImage.includes("conic");
  if (scene.scrollHeight - scene.scrollTop > scene.clientHeight + 12 && !hasCue(scene, "::after"))
    found.add("the scene does not show that it scrolls");
  for (const frame of all(".fit").filter((own) => own.scrollWidth > own.clientWidth + 1)) {
    if (isStrict) found.add(`${name(frame)} scrolls sideways`);
    if (!/left|right/.test(frame.dataset.more))
      found.add(`${name(frame)} does not show that it scrolls`);
  }

  // A step is about its results and the meshes that it compares. The other settings may follow.
  const results = all(".panel:not(.settings, .controls, .secondary)", scene);
  const subjects = results.flatMap((panel) => all(".fitted, .canvas, .plot, .strip", panel));
  for (const subject of [...subjects, ...all(".lab:has(.secondary) .mesh .slider", scene)]) {
    const { top, bottom } = box(subject);
    const out = Math.round(Math.max(view.top - top, bottom - view.bottom));
    // Where both cannot fit, the board of the ten stages goes before their drawing.
    const mayYield = !isStrict && scene.scrollTop > 0 && subject.closest(".walk > .structure");
    if (out > 4 && !mayYield) found.add(`${subject.classList[0]} is ${out} px out of view`);
  }

  if (matchMedia("(any-pointer: coarse)").matches) {
    for (const field of all("input:not([type=range], [type=checkbox]), select, textarea")) {
      if (Number.parseFloat(getComputedStyle(field).fontSize) < 16)
        found.add(`Safari would zoom in on ${name(field)}`);
    }
  }
  return [...found];
}

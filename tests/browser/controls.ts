// Moving every control of a step to its ends, and reading what the step then says.

export interface Reading {
  /** The address's parameters. */
  query: string;
  words: string;
  faults: string[];
}

/** Runs in the page, and leaves the step as it was. The first reading is of its own setting. */
export async function readingsAtEnds(): Promise<Reading[]> {
  const start = location.hash;
  const frame = () => new Promise(requestAnimationFrame);
  const settle = async () => {
    do await frame();
    while (document.querySelector("main progress"));
  };
  const all = (selector) => [...document.querySelectorAll(selector)];
  const sliders = () => all("main input[type=range]");
  const buttons = () => all("main .switch button[aria-pressed=false], main input[type=checkbox]");
  const slide = async (slider, end) => {
    slider.value = slider[end];
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await settle();
  };
  const press = async (button) => {
    button.click();
    await settle();
  };
  // The page writes the address a moment after it draws. A step's link has it at once.
  const query = () => document.querySelector("nav [aria-current=step]")?.hash.split("?")[1] ?? "";

  const read = (move: string): Reading => {
    const narration = document.querySelector(".narration .words");
    if (!narration) return { query: move, words: "", faults: [document.body.textContent] };
    const words = [...narration.children].map(({ textContent }) => textContent).join(" | ");
    const faults = [
      /\b(NaN|undefined|Infinity)\b|\[object/.exec(
        words + document.querySelector("main").textContent,
      )?.[0],
      /(^|\s)–([.,;]|\u00a0%)/.test(words) && "a dash stands for a number",
      document.querySelector("main > .banner")?.textContent,
    ];
    return { query: `${move} ${query()}`.trim(), words, faults: faults.filter(Boolean) };
  };
  const restore = async () => {
    // A new address, so that the page hears of it even if it has not yet written the last one.
    for (const hash of [`${start}${start.includes("?") ? "&" : "?"}_`, start]) {
      const heard = new Promise((done) => addEventListener("hashchange", done, { once: true }));
      location.replace(hash);
      await heard;
    }
    await settle();
  };

  const readings = [read("")];
  if (document.querySelector(".way-back")) readings[0].faults.push("its own setting fails a claim");
  const attempt = async (name: string, move: () => Promise<void>) => {
    await move();
    const reading = read(name);
    readings.push(reading);
    const wayBack = document.querySelector(".way-back button");
    if (wayBack) await press(wayBack);
    if (wayBack && read("").words !== readings[0].words)
      reading.faults.push("the way back leads elsewhere");
    await restore();
  };

  for (const [index, slider] of sliders().entries())
    for (const end of ["min", "max"])
      await attempt(`${slider.ariaLabel} at ${end}`, () => slide(sliders()[index], end));
  for (const [index, button] of buttons().entries())
    await attempt(button.textContent, () => press(buttons()[index]));

  // A choice lasts, so the neighbouring steps must cope with it too.
  const [back, next] = [all(".transport > button")[0], all(".transport > button").at(-1)];
  for (const [end, way] of [
    ["min", next],
    ["max", next],
    ["max", back],
  ]) {
    if (readings.length === 1) break;
    for (let index = 0; index < sliders().length; index++) await slide(sliders()[index], end);
    if (end === "max" && buttons().length) await press(buttons().at(-1));
    await press(way);
    readings.push(read(`all at ${end}, then ${way.textContent}`));
    await restore();
  }
  return readings;
}

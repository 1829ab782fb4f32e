// In the pseudo-language every vowel has an accent, so a word without one misses the catalogues.

/** The same in every language: names, units, and the format's own words. */
const UNTRANSLATED =
  /^(stepfem|English|Deutsch|rot|(tri|quad|bar)\d|plate|quad|beam|mixed|hybrid|mindlin|mitc\d|bfs|bell|argyris|mrad|rad|sin|cos|det|[a-z][xyz]+)$/i;

/** Runs in the page: the words with a bare vowel, which no catalogue has given. */
function plainWords(): string[] {
  const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) {
    const { parentElement, textContent } = walker.currentNode;
    if (!parentElement.closest("style, textarea, pre, mi, mo, [translate=no]"))
      texts.push(textContent);
  }
  for (const name of ["aria-label", "title", "placeholder", "alt"])
    for (const part of document.querySelectorAll(`#app [${name}]`))
      texts.push(part.getAttribute(name));
  const words = texts.flatMap((text) => text.match(/[\p{L}\d]+/gu) ?? []);
  return words.filter(
    (word) => /^[A-Za-z]{3,}\d?$|^(in|of|at|to|or)$/.test(word) && /[aeiou]/i.test(word),
  );
}

export async function hardWired(page): Promise<string[]> {
  return [...new Set(await page.evaluate(plainWords))].filter((word) => !UNTRANSLATED.test(word));
}

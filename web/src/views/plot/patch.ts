// A slider changes the curves and leaves most of a plot as it is. Building and laying out all its
// elements anew would take longer than the solver does, so they are kept and only adjusted.

const sources = new WeakMap<Element, string>();

/** The attributes that say where a shape is, as against how it looks. */
const PLACES = / (d|points|c?[xy][12]?)="([^"]*)"/g;

/** The words of a label, unless they hold an escape. */
const WORDS = />([^<&]*)<\/text>/;

/** `svg` comes from plotters, which escapes all text and nests nothing. */
export function patchPicture(holder: HTMLElement, svg: string): void {
  const [opening = "", ...shapes] = svg.match(/<text[^>]*>[^<]*<\/text>|<\w[^>]*>/g) ?? [];
  if (sources.get(holder) !== opening) {
    holder.innerHTML = `${opening}</svg>`;
    sources.set(holder, opening);
  }
  const root = holder.firstElementChild;
  if (!root) return;

  const lookOf = (source: string): string => source.replace(PLACES, "").replace(WORDS, "");
  const spare = new Map<string, Element[]>();
  for (const child of root.children) {
    const look = lookOf(sources.get(child) ?? "");
    spare.set(look, [...(spare.get(look) ?? []), child]);
  }
  const elements = shapes.map((shape) => {
    const element = spare.get(lookOf(shape))?.shift() ?? append(root, shape);
    if (sources.get(element) !== shape) {
      for (const [, name = "", value = ""] of shape.matchAll(PLACES))
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
      const words = WORDS.exec(shape)?.[1];
      if (words !== undefined && words !== element.textContent) element.textContent = words;
    }
    sources.set(element, shape);
    return element;
  });
  for (const unused of [...spare.values()].flat()) unused.remove();

  let next = root.firstElementChild;
  for (const element of elements) {
    if (element === next) next = next.nextElementSibling;
    else root.insertBefore(element, next);
  }
}

function append(root: Element, shape: string): Element {
  root.insertAdjacentHTML("beforeend", shape);
  return root.lastElementChild ?? root;
}

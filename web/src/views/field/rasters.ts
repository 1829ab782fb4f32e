/** For an export: each painted canvas as the address of a sharp picture in the light theme. */
export const rasters = new WeakMap<Element, () => string>();

// Captions of the lessons on plates, at settings for which their usual sentence would be false.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";

const WAY_BACK = "Back to the step’s setting";

/** The step, the setting, a part of its usual caption, and of the one that replaces it. */
const CLAIMS = [
  ["plate/curvature/1", "kx=0", "bent into a cylinder", "Without curvature"],
  ["plate/curvature/1", "nu=0", "wants to narrow", "neither narrow nor widen"],
  ["plate/curvature/3", "kxy=0", "one diagonal sags", "Without curvature"],
  ["plate/curvature/4", "kx=0", "the curvature changes", "Without curvature"],
  ["plate/refine/3", "deformed=1", "Point anywhere", "switch “deformed” off"],
  ["plate-accuracy/thickness/1", "slenderness=100", "look near the supports", "slightly less"],
  ["plate-elements/skew/1", "level=1", "five digits", WAY_BACK],
  ["slab-supports/wall-end/3", "size=1", "both forces grow", "both push up"],
  ["slab-supports/beam/2", "depth=1.5", "the sign is different", "less than over a wall"],
  ["floor-slab/one-span/4", "depth=18", "because the front and back walls help", "too far away"],
  ["folded-plate/models/1", "width=1", "too stiff", "this narrow one"],
  ["folded-plate/roof/1", "rise=0", "compression in the ridges", "by bending alone"],
  ["folded-plate/roof/2", "rise=0", "The folds act as supports", "still bends as a plate"],
];

for (const [place, setting, usual, other] of CLAIMS) {
  test(`${place} changes its caption at ${setting}`, async ({ page }) => {
    const caption = page.locator(".words p");
    await open(page, place);
    await expect(caption).toContainText(usual);
    await open(page, `${place}?${setting}`);
    await expect(caption).toContainText(other);
    await expect(caption).not.toContainText(usual);
  });
}

test("a slab's mesh lasts until a step sets its own", async ({ page }) => {
  const mesh = page.getByRole("slider", { name: "Elements per span" });
  await open(page, "plate-accuracy/convergence/2?count=12");
  for (const shown of ["12 × 12", "24 × 24"]) {
    await page.locator(".transport > button").last().click();
    await expect(mesh).toHaveAttribute("aria-valuetext", shown);
  }
});

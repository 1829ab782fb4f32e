// Writing the manual's pictures, with few colours so that they stay small.

import sharp from "sharp";
import { settle } from "../browser/page.ts";

const FOLDER = "docs/pictures";

export async function shot(page): Promise<Buffer> {
  // Pointing lights parts up, and the focus draws a ring.
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement?.blur());
  await settle(page);
  return page.screenshot();
}

export async function savePicture(name: string, image: Buffer, width = 1280): Promise<void> {
  await sharp(image)
    .resize({ width, withoutEnlargement: true })
    .png({ palette: true, colours: 96, dither: 0 })
    .toFile(`${FOLDER}/${name}.png`);
}

/** Each frame with its duration in milliseconds. */
export async function saveAnimation(
  name: string,
  frames: [Buffer, number][],
  width: number,
): Promise<void> {
  const images = await Promise.all(
    frames.map(([image]) => sharp(image).resize({ width }).toBuffer()),
  );
  const delay = frames.map(([, duration]) => duration);
  await sharp(images, { join: { animated: true } })
    .gif({ delay, dither: 0, interFrameMaxError: 4 })
    .toFile(`${FOLDER}/${name}.gif`);
}

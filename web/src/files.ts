// Handing something to the user: as a file, or on the clipboard.

export function download(name: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** From a user's title, with nothing that a file system would mind. */
export function fileName(title: unknown, extension: string): string {
  const words = String(title ?? "")
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["stepfem"];
  return `${words.join("-").toLowerCase().slice(0, 60)}.${extension}`;
}

/** Says whether it worked: a frame, or a page without https, may have no clipboard. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

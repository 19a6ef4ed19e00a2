const KEEP_URL_MS = 60_000;

export function download(content: Blob, title: string, extension: string): void {
  const stem = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["quilt"];
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(content);
  anchor.download = `${stem.join("-").slice(0, 100)}.${extension}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), KEEP_URL_MS);
}

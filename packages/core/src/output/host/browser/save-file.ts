/** Has the browser save a file under a name. */
export function saveFile(page: Document, file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(page.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Hands a file to the browser's downloads. */
export function saveFile(file: File): void {
  // An object URL belongs to the app's origin, so it must never be of a type that can run.
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

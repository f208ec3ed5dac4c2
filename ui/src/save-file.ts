export function saveFile(name: string, type: string, content: string | Blob): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Downloads what a server sends as an attachment. */
export function saveAddress(href: string): void {
  Object.assign(document.createElement("a"), { href, download: "" }).click();
}

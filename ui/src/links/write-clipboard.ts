/** Claims the clipboard for text that is not ready yet. WebKit allows that only within the click, before any `await`. */
async function writeLater(text: Promise<string>): Promise<void> {
  const content = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  // The caller gets this failure from `text`, even if the browser never reads `content`.
  content.catch(() => undefined);
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
}

/**
 * Puts text on the clipboard, and returns whether the browser took it. Call it straight from the click, with a
 * promise if the text has yet to be made.
 */
export async function writeClipboard(text: string | Promise<string>): Promise<boolean> {
  try {
    await (typeof text === "string"
      ? navigator.clipboard.writeText(text)
      : writeLater(text).catch(async () => navigator.clipboard.writeText(await text)));
    return true;
  } catch {
    // The browser has refused or, on plain HTTP, has no clipboard at all.
    return false;
  }
}

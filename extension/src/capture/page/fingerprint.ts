/** Identifies a blob by its size and a sample, since its address is new on every visit. */
export async function fingerprintOf(blob: Blob): Promise<string> {
  const middle = Math.floor(blob.size / 2);
  return `${blob.size} ${await blob.slice(middle, middle + 256).text()}`;
}

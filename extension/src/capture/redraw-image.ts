import type { OpenFile } from "@reelpass/client/transfer/copy-job.ts";
import { readAll } from "@reelpass/client/transfer/read-body.ts";

const MAX_BYTES = 50_000_000;

/** Converts an image that only browsers read, such as a BMP or an icon, to a PNG. Undefined if it is no image. */
export async function redrawImage(response: Response): Promise<OpenFile | undefined> {
  const bytes = await readAll(response, MAX_BYTES + 1);
  // The caller says what the file is instead.
  const image = bytes.size <= MAX_BYTES && (await createImageBitmap(bytes).catch(() => undefined));
  if (!image) {
    return undefined;
  }
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  image.close();
  const png = await canvas.convertToBlob();
  return { response: new Response(png), size: png.size };
}

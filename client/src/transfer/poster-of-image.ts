import { POSTER_WIDTH } from "./poster-frame.ts";

/** A larger image could take gigabytes to decode, however small its file. The server makes its poster. */
const MAX_PIXELS = 60_000_000;
const MAX_BYTES = 30_000_000;
const SQUARE = 16;

/** A JPEG has no transparency, and a white or a black logo must still show. */
function drawChequerboard(context: CanvasRenderingContext2D): void {
  for (let row = 0; row * SQUARE < context.canvas.height; row++) {
    for (let column = 0; column * SQUARE < context.canvas.width; column++) {
      context.fillStyle = (row + column) % 2 ? "#b8b8b8" : "#d6d6d6";
      context.fillRect(column * SQUARE, row * SQUARE, SQUARE, SQUARE);
    }
  }
}

/** Reads an image's size, for which a browser decodes only its header. Infinite if it cannot. */
function countPixels(file: Blob): Promise<number> {
  const image = new Image();
  return new Promise<number>((resolve) => {
    image.onload = () => resolve(image.naturalWidth * image.naturalHeight);
    image.onerror = () => resolve(Number.POSITIVE_INFINITY);
    image.src = URL.createObjectURL(file);
  }).finally(() => URL.revokeObjectURL(image.src));
}

/** Scales an image down to a JPEG data URL, upright and with no metadata. Null if this browser cannot. Needs a DOM. */
export async function posterOfImage(file: Blob): Promise<string | null> {
  const isSmall = file.size <= MAX_BYTES && (await countPixels(file)) <= MAX_PIXELS;
  // Most browsers decode no TIFF or HEIC, and no SVG in this way.
  const image = isSmall && (await createImageBitmap(file).catch(() => undefined));
  const context = document.createElement("canvas").getContext("2d");
  if (!image || !context) {
    return null;
  }
  const { canvas } = context;
  const scale = Math.min(1, POSTER_WIDTH / Math.max(image.width, image.height));
  canvas.width = Math.max(1, Math.round(image.width * scale));
  canvas.height = Math.max(1, Math.round(image.height * scale));
  drawChequerboard(context);
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  return canvas.toDataURL("image/jpeg", 0.8);
}

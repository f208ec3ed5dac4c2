import { LOGO_TYPES } from "@reelpass/shared/brand";
import { formatBytes } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";

/** Decoding more than this could exhaust a phone's memory. */
const MAX_FILE_BYTES = 30_000_000;
const MAX_MEGAPIXELS = 100;
/** The longer side of a scaled logo. Pages show it 120 px wide at most. */
const SCALED_SIZE = 960;
const SHRINK_STEP = 0.75;

function loadImage(file: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  const src = URL.createObjectURL(file);
  return new Promise<HTMLImageElement>((resolve, reject) => {
    image.onload = () => resolve(image);
    image.onerror = () => reject(new Error("That file is not a picture. Choose a PNG, JPEG or WebP image."));
    image.src = src;
  }).finally(() => URL.revokeObjectURL(src));
}

async function encode(image: HTMLImageElement, scale: number, type: string): Promise<Blob> {
  const width = Math.max(1, Math.round(image.naturalWidth * scale));
  const height = Math.max(1, Math.round(image.naturalHeight * scale));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) {
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, width, height);
  }
  const blob = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.9)));
  if (!blob) {
    throw new Error("This browser could not scale that picture. Choose a smaller one.");
  }
  return blob;
}

/** Returns the picture within the server's limits for a logo: unchanged if it fits, or else scaled down. */
export async function fitLogo(file: Blob): Promise<Blob> {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error(`That file is too large for a logo. Choose one under ${formatBytes(MAX_FILE_BYTES)}.`);
  }
  const image = await loadImage(file);
  if (image.naturalWidth * image.naturalHeight > MAX_MEGAPIXELS * 1e6) {
    throw new Error(`That picture is too large for a logo. Choose one under ${MAX_MEGAPIXELS} megapixels.`);
  }
  const side = Math.max(image.naturalWidth, image.naturalHeight);
  if (
    Object.values(LOGO_TYPES).includes(file.type) &&
    file.size <= LIMITS.logoBytes &&
    side <= LIMITS.logoPixels
  ) {
    return file;
  }
  // PNG keeps transparency and, unlike WebP, shows in every mail program.
  const type = file.type === "image/jpeg" ? file.type : "image/png";
  for (let scale = Math.min(1, SCALED_SIZE / side); ; scale *= SHRINK_STEP) {
    const scaled = await encode(image, scale, type);
    if (scaled.size <= LIMITS.logoBytes) {
      return scaled;
    }
  }
}

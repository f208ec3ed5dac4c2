import type { Size } from "./view.ts";
import { WATERMARK_GRID, watermarkTime } from "./watermark.tsx";

/** Paints the marks that `Watermark` lays over the player. */
function paintWatermark(context: CanvasRenderingContext2D, { width, height }: Size, email: string): void {
  const { columns, rows } = WATERMARK_GRID;
  const fontSize = Math.max(9, 0.018 * Math.max(width, height));
  context.font = `${fontSize}px ${getComputedStyle(document.body).fontFamily}`;
  context.textAlign = "center";
  context.fillStyle = "rgb(255 255 255 / 45%)";
  context.strokeStyle = "rgb(0 0 0 / 35%)";
  context.lineWidth = fontSize / 12;
  const lines = [email, watermarkTime(Date.now())];
  for (let tile = 0; tile < columns * rows; tile++) {
    context.resetTransform();
    context.translate(
      (((tile % columns) + 0.5) * width) / columns,
      ((Math.floor(tile / columns) + 0.5) * height) / rows,
    );
    context.rotate((-12 * Math.PI) / 180);
    for (const [index, line] of lines.entries()) {
      const place = [0, (index * 1.4 - 0.35) * fontSize, (0.95 * width) / columns] as const;
      context.strokeText(line, ...place);
      context.fillText(line, ...place);
    }
  }
}

/** Copies an image, or the frame that a video is showing, to a canvas of `size`, with the viewer's watermark if they have one. */
export function drawFrame(
  picture: CanvasImageSource,
  size: Size,
  watermark: string | null,
): HTMLCanvasElement {
  const [width, height] = [Math.round(size.width), Math.round(size.height)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error(`The browser cannot draw a picture of ${width} by ${height}`);
  }
  context.imageSmoothingQuality = "high";
  // An image may be transparent, which a JPEG would show as black. White artwork shows on this grey too.
  context.fillStyle = "#d4d4dc";
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  if (watermark) {
    paintWatermark(context, canvas, watermark);
  }
  return canvas;
}

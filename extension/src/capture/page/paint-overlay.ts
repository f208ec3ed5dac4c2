import { DRAWING_HEIGHT, inkOf, pathOf } from "@reelpass/ui/review/drawing/strokes.ts";
import type { Box } from "./picture-box.ts";
import type { Overlay, Point } from "./player-protocol.ts";

const LINE_WIDTH = 3.5;
const SPOT_RADIUS = 9;

/** Paints strokes, pins and the keyboard's cursor on a canvas that covers `content`. */
export function paintOverlay(
  canvas: HTMLCanvasElement,
  { strokes, cursor }: Overlay,
  content: Box,
  picture: Box,
): void {
  // Setting the size also clears it.
  canvas.width = Math.max(1, content.width * devicePixelRatio);
  canvas.height = Math.max(1, content.height * devicePixelRatio);
  const context = canvas.getContext("2d");
  if (!context || picture.height <= 0) {
    return;
  }
  const scale = picture.height / DRAWING_HEIGHT;
  const width = picture.width / scale;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.translate(picture.left - content.left, picture.top - content.top);
  context.scale(scale, scale);
  Object.assign(context, { lineCap: "round", lineJoin: "round", shadowColor: "#000", shadowBlur: 4 });
  context.lineWidth = LINE_WIDTH / scale;

  function spot([x, y]: Point): Path2D {
    const path = new Path2D();
    path.arc(x * width, y * DRAWING_HEIGHT, SPOT_RADIUS / scale, 0, 2 * Math.PI);
    return path;
  }

  for (const stroke of strokes) {
    const [first] = stroke.points;
    context.fillStyle = inkOf(stroke);
    context.strokeStyle = stroke.pin ? "#fff" : inkOf(stroke);
    if (stroke.pin && first) {
      context.fill(spot(first));
      context.stroke(spot(first));
    } else {
      context.stroke(new Path2D(pathOf(stroke, width)));
    }
  }
  if (cursor) {
    context.strokeStyle = "#fff";
    context.stroke(spot(cursor));
  }
}

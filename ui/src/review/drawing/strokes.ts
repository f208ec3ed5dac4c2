import type { Stroke } from "@reelpass/shared/comments";
import { LIMITS } from "@reelpass/shared/limits";

export type Point = Stroke["points"][number];

/** The chosen tool. Each pick is a new object, so that picking by keyboard again refocuses the picture. */
export interface ToolPick {
  tool: Stroke["tool"];
  isByKeyboard: boolean;
}

export type StrokeColor = NonNullable<Stroke["color"]>;

/** The same in both themes, since they lie on the picture. */
export const INKS: Record<StrokeColor, string> = {
  yellow: "#ffd60a",
  red: "#ff453a",
  green: "#32d74b",
  blue: "#40a9ff",
  white: "#ffffff",
};

/** A colour that only a later release knows is drawn in the default one. */
export const inkOf = ({ color }: Pick<Stroke, "color">) => INKS[color ?? "yellow"] ?? INKS.yellow;

/** A pin is a pen stroke of no length, so that programs that know no pins draw a dot. */
export const pinAt = (point: Point): Stroke => ({ tool: "pen", pin: true, points: [point, point] });

/** The spot that a drawing is about: its pin, or else the end of its first stroke. */
export function spotOf(drawing: Stroke[] | null | undefined): Point | undefined {
  return (drawing?.find(({ pin }) => pin) ?? drawing?.[0])?.points.at(-1);
}

const PEN_STEP = 0.004;

/** The nearest point that is inside the picture. */
export function toPoint(x: number, y: number): Point {
  const share = (value: number) => Number(Math.max(0, Math.min(1, value)).toFixed(4));
  return [share(x), share(y)];
}

/** How many more points a drawing can take. */
export function pointsLeft(strokes: Stroke[]): number {
  return strokes.length >= LIMITS.drawingStrokes
    ? 0
    : LIMITS.drawingPoints - strokes.flatMap(({ points }) => points).length;
}

/** Extends a stroke to a point: a pen adds the point, and an arrow or a box moves its end there. */
export function extendStroke(stroke: Stroke, point: Point, earlier: Stroke[], zoom = 1): Stroke {
  const last = stroke.points.at(-1);
  if (!last || Math.hypot(point[0] - last[0], point[1] - last[1]) < PEN_STEP / zoom) {
    return stroke;
  }
  const kept = stroke.points.slice(0, stroke.tool === "pen" ? pointsLeft(earlier) - 1 : 1);
  return { ...stroke, points: [...kept, point] };
}

/** A drawing is laid out this many units high, and as wide as its picture's shape makes that. */
export const DRAWING_HEIGHT = 1000;
const ARROW_HEAD = 40;

export function pathOf({ tool, points }: Stroke, width: number): string {
  const scaled = points.map(([x, y]): Point => [x * width, y * DRAWING_HEIGHT]);
  const [[fromX, fromY] = [0, 0]] = scaled;
  const [toX, toY] = scaled.at(-1) ?? [0, 0];
  if (tool === "box") {
    return `M${fromX} ${fromY}H${toX}V${toY}H${fromX}Z`;
  }
  if (tool === "pen") {
    return `M${scaled.join("L")}`;
  }
  const back = Math.atan2(fromY - toY, fromX - toX);
  const barb = (turn: number) =>
    `${toX + ARROW_HEAD * Math.cos(back + turn)} ${toY + ARROW_HEAD * Math.sin(back + turn)}`;
  return `M${fromX} ${fromY}L${toX} ${toY}M${barb(0.5)}L${toX} ${toY}L${barb(-0.5)}`;
}

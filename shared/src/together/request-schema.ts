// Checks what a socket sends. Only the server imports this, so that pages load no schema.

import * as z from "zod";
import { STROKE_COLORS } from "../comments.ts";
import { idField, switchField, textField } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { TOGETHER_LIMITS } from "./limits.ts";
import type { TogetherRequest } from "./messages.ts";

const { slowestRate, fastestRate } = TOGETHER_LIMITS;
const LAST_POSITION = 10_000_000;

const numberField = (min: number, max: number) => {
  const rule = `must be a number from ${min} to ${max}`;
  return z.number(rule).min(min, rule).max(max, rule);
};
const timeField = z.number("must be a time in milliseconds");
const point = z.tuple([numberField(0, 1), numberField(0, 1)], "must be a pair of numbers");
const points = z
  .array(point, "must be a list of points")
  .max(LIMITS.drawingPoints, `must have at most ${LIMITS.drawingPoints} points`);

/** Unlike a comment's stroke, one that is being drawn may have a single point. */
const stroke = z.object({
  tool: z.enum(["pen", "arrow", "box"], "must be pen, arrow or box"),
  points: points.min(1, "must hold a point"),
  color: z.enum(STROKE_COLORS, `must be among ${STROKE_COLORS.join(", ")}`).optional(),
  pin: switchField.optional(),
});

const place = z.object(
  {
    videoId: idField,
    position: numberField(0, LAST_POSITION),
    page: numberField(1, LAST_POSITION).int("must be a whole number").optional(),
    isPlaying: switchField,
    isWaiting: switchField.optional(),
    rate: numberField(slowestRate, fastestRate),
  },
  "must be an object",
);
const name = textField(0, LIMITS.name).optional();
const arrival = { sessionId: idField, tabKey: idField };

const request = <Type extends TogetherRequest["type"], Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
) => z.object({ type: z.literal(type), ...shape });

export const togetherRequest: z.ZodType<TogetherRequest> = z.discriminatedUnion(
  "type",
  [
    request("start", { ...arrival, linkId: idField.nullable(), playhead: place }),
    request("join", { ...arrival, name }),
    request("ping", { sentAt: timeField }),
    request("move", { playhead: place.extend({ at: timeField }) }),
    request("pointer", { point: point.nullable() }),
    request("drawing", {
      keep: numberField(0, LIMITS.drawingStrokes).int("must be a whole number"),
      extend: points,
      add: z
        .array(stroke, "must be a list of strokes")
        .max(LIMITS.drawingStrokes, `must have at most ${LIMITS.drawingStrokes} strokes`),
    }),
    request("presence", { isBuffering: switchField, isAlone: switchField, name }),
    request("handOver", { to: textField(1, 100) }),
    request("takeLead", {}),
    request("end", {}),
  ],
  "must name a known request",
);

// Where a thread that was written on one version stands on a later one.
import * as z from "zod";
import { type Comment, comment, type Stroke } from "../comments.ts";
import type { CutMap } from "./cut-map.ts";
import { forwardThrough, holds, isMatched, isPaired, type PairedSpan, TIME_TOLERANCE } from "./map-time.ts";

export const place = z.object({
  state: z.enum(["pending", "same", "changed", "cut", "unsure"]),
  timestampSeconds: z.number().nullable().describe("Null unless the state is same or changed"),
  endSeconds: z.number().nullable(),
  nearSeconds: z
    .number()
    .optional()
    .describe("Where there is no time: where the part was cut out, a best guess, or the comment's own time"),
  what: z.enum(["picture", "sound", "both"]).optional().describe("What changed"),
  drawing: comment.shape.drawing.optional().describe("The drawing, where black bars have moved the picture"),
  byHand: z.boolean().optional().describe("A member chose the place"),
  unmatched: z.boolean().optional().describe("The versions cannot be matched: an embed, or no ffmpeg"),
});

export type Place = z.infer<typeof place>;
export type Moment = Pick<Comment, "timestampSeconds" | "endSeconds" | "drawing" | "general">;

const without = (state: Place["state"], nearSeconds: number): Place => ({
  state,
  timestampSeconds: null,
  endSeconds: null,
  nearSeconds,
});

/** Works out a comment's place from the map between its version and the later one. No map means a pending one. */
export function placeOn(map: CutMap | undefined, moment: Moment): Place {
  const { timestampSeconds: seconds } = moment;
  if (moment.general) {
    const isSame = map?.status === "ready" && map.spans.every(({ kind }) => kind === "same");
    return { state: isSame ? "same" : "changed", timestampSeconds: 0, endSeconds: null };
  }
  if (map?.status !== "ready") {
    return map?.status === "unavailable"
      ? { ...without("unsure", seconds), unmatched: true }
      : without("pending", seconds);
  }
  const around = map.spans.filter(({ fromStart, fromEnd }) => holds(fromStart, fromEnd, seconds));
  const span = around.filter(isMatched)[0];
  if (span) {
    return placeIn(map, span, moment);
  }
  const guess = around.find(isPaired);
  const isCut = around.length > 0 && around.every(({ kind }) => kind === "removed");
  return without(isCut ? "cut" : "unsure", guess ? forwardThrough(guess, seconds) : nearTo(map, seconds));
}

function placeIn(map: CutMap, span: PairedSpan, { timestampSeconds, endSeconds, drawing }: Moment): Place {
  return {
    state: span.kind === "same" ? "same" : "changed",
    timestampSeconds: forwardThrough(span, timestampSeconds),
    endSeconds: endSeconds === null ? null : Math.min(span.end, forwardThrough(span, endSeconds)),
    ...(span.what && { what: span.what }),
    ...(drawing && map.areas && { drawing: moveDrawing(drawing, map.areas) }),
  };
}

/** Where the last part that came before this time, and was kept, now ends. */
function nearTo({ spans }: CutMap, seconds: number): number {
  const before = spans.filter(isPaired).filter(({ fromEnd }) => fromEnd <= seconds + TIME_TOLERANCE);
  return before.toSorted((first, second) => second.fromEnd - first.fromEnd)[0]?.end ?? 0;
}

function moveDrawing(drawing: Stroke[], { from, to }: NonNullable<CutMap["areas"]>): Stroke[] {
  const inFrame = (share: number) => Math.min(1, Math.max(0, share));
  return drawing.map((stroke) => ({
    ...stroke,
    points: stroke.points.map(([x, y]) => [
      inFrame(to[0] + ((x - from[0]) / from[2]) * to[2]),
      inFrame(to[1] + ((y - from[1]) / from[3]) * to[3]),
    ]),
  }));
}

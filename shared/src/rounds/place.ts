// Where a thread that was written on one version stands on a later one.
import * as z from "zod";
import { type Comment, comment, type Stroke } from "../comments.ts";
import type { CutMap, Span } from "../cut-map.ts";
import { changedParts } from "./changed-parts.ts";
import { followRange, touches } from "./follow-range.ts";
import { frameOf, landOn, lastFrameBefore } from "./frames.ts";
import { type Interval, lengthOf } from "./intervals.ts";
import { gapsFor, piecesOf } from "./kept-order.ts";
import { holds, isPaired } from "./map-time.ts";
import { lengthsOf } from "./span-sides.ts";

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
  unmatched: z
    .boolean()
    .optional()
    .describe("The versions cannot be matched: an embed, no ffmpeg, or not two videos"),
  otherKind: z
    .boolean()
    .optional()
    .describe("It was written on another kind of file, so it has no place here"),
});

export type Place = z.infer<typeof place>;
export type Moment = Pick<Comment, "timestampSeconds" | "endSeconds" | "drawing" | "general" | "page">;

const without = (state: Place["state"], nearSeconds: number): Place => ({
  state,
  timestampSeconds: null,
  endSeconds: null,
  nearSeconds,
});

/** A player can stop this far past the last frame, where the sound is longer than the picture. */
const PAST_END_SECONDS = 1;

/** Every general comment on a version has the same place, and working it out reads the whole map. */
const wholePlaces = new WeakMap<Span[], Place>();

/** Works out a comment's place from the map between its version and the later one. No map means a pending one. */
export function placeOn(map: CutMap | undefined, moment: Moment): Place {
  if (map?.status !== "ready") {
    return map?.status === "unavailable"
      ? { ...without("unsure", moment.timestampSeconds), unmatched: true }
      : without("pending", moment.timestampSeconds);
  }
  if (moment.general) {
    const whole = wholePlaces.get(map.spans) ?? placeOfWhole(map);
    wholePlaces.set(map.spans, whole);
    return whole;
  }
  const { spans, areas, frameRates } = map;
  const lengths = lengthsOf(spans);
  const inVideo = (seconds: number) => Math.min(seconds, lastFrameBefore(lengths.to, frameRates?.to));
  if (moment.timestampSeconds > lengths.from + PAST_END_SECONDS) {
    return without("unsure", inVideo(moment.timestampSeconds));
  }
  const inEarlier = (seconds: number) =>
    holds(0, lengths.from, seconds) ? seconds : lastFrameBefore(lengths.from, frameRates?.from);
  const first = inEarlier(moment.timestampSeconds);
  const last = inEarlier(moment.endSeconds ?? first);
  const range = { start: first, end: frameOf(last, frameRates?.from).end };

  const found = followRange(spans, range);
  if (!found || found.unsureSeconds > lengthOf(range) / 2) {
    const guess = found?.first ?? guessFor(spans, first);
    const [near = 0] = guess ? [landOn(guess, first, frameRates)] : gapsFor(piecesOf(spans), [first]);
    return without(!found && isCutOut(spans, range) ? "cut" : "unsure", inVideo(near));
  }
  const timestampSeconds = landOn(found.first, first, frameRates);
  return {
    state: found.what ? "changed" : "same",
    timestampSeconds,
    endSeconds:
      moment.endSeconds === null ? null : Math.max(timestampSeconds, landOn(found.last, last, frameRates)),
    ...(found.what && found.what !== "unstated" && { what: found.what }),
    ...(moment.drawing && areas && { drawing: moveDrawing(moment.drawing, areas) }),
  };
}

/** A general comment is about the whole video, so any change counts. */
function placeOfWhole(map: CutMap): Place {
  const kinds = changedParts(map).map(({ kind }) => kind);
  if (kinds.length > 0 && kinds.every((kind) => kind === "unsure")) {
    return without("unsure", 0);
  }
  return { state: kinds.length > 0 ? "changed" : "same", timestampSeconds: 0, endSeconds: null };
}

function guessFor(spans: Span[], seconds: number) {
  return spans.filter(isPaired).find(({ fromStart, fromEnd }) => holds(fromStart, fromEnd, seconds));
}

function isCutOut(spans: Span[], range: Interval): boolean {
  const around = spans.filter((span) => touches(span, range));
  return around.length > 0 && around.every(({ kind }) => kind === "removed");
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

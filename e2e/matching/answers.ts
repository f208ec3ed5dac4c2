// Where each frame of the old version really is in the new one. This knows the edit, and never looks at the files.
import type { Case } from "./cases.ts";
import { shownFrames, type Touch, timelineOf } from "./version.ts";

export interface Answer {
  /** The edit removed this frame. */
  isCut: boolean;
  /** The frames of the new file on which a comment is exactly right. */
  frames: number[];
  /** What was done to the frame. Empty if it is untouched or cut. */
  touches: Pick<Touch, "kind" | "look">[];
}

const OTHER_MUSIC = { kind: "sound", look: "another part of the music" } as const;

/** Makes a function that lists the positions at which a key occurs. */
function indexOf<Key>(keys: Key[]) {
  const positions = new Map<Key, number[]>();
  for (const [position, key] of keys.entries()) {
    positions.set(key, [...(positions.get(key) ?? []), position]);
  }
  return (key: Key) => positions.get(key) ?? [];
}

/**
 * Gives an answer for each frame of the old version.
 * - In a shot that is used twice, either use is right.
 * - If a change of rate drops the frame, the frame on either side is right.
 * - With no sync sound, nothing tells the frames of one still or one stretch of black apart, so any of them is right.
 */
export function answersFor({ before, after }: Case): Answer[] {
  const timeline = timelineOf(after);
  const shown = shownFrames(after);
  const frameKey = ({ reel, frame }: (typeof timeline)[number]) => `${reel.name} ${frame}`;
  const pictureKey: typeof frameKey = ({ reel, frame }) => `${reel.name} ${reel.heldSince(frame)}`;
  const usesOf = indexOf(timeline.map(frameKey));
  const twinsOf = indexOf(timeline.map(pictureKey));
  const framesOf = indexOf(shown);
  const showing = (at: number) =>
    framesOf(at).length > 0 ? framesOf(at) : [at - 1, at + 1].flatMap(framesOf);

  return timelineOf(before).map((source, index) => {
    const uses = usesOf(frameKey(source));
    const right = after.sound === "sync" ? uses : twinsOf(pictureKey(source));
    const touches = uses.flatMap((at) => [
      ...before.touches,
      ...after.touches.filter(({ start, end }) => at >= start && at < end),
      ...(after.sound === "music" && at !== index ? [OTHER_MUSIC] : []),
    ]);
    return {
      isCut: uses.length === 0,
      frames: right.flatMap(showing),
      touches,
    };
  });
}

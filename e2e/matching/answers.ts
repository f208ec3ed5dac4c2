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

/**
 * Gives an answer for each frame of the old version.
 * - In a shot that is used twice, either use is right.
 * - If a change of rate drops the frame, the frame on either side is right.
 * - With no sync sound, nothing tells the frames of one still or one stretch of black apart, so any of them is right.
 */
export function answersFor({ before, after }: Case): Answer[] {
  const timeline = timelineOf(after);
  const shown = shownFrames(after);
  const where = <Item>(items: Item[], test: (item: Item) => boolean) =>
    items.flatMap((item, index) => (test(item) ? [index] : []));

  function showing(at: number) {
    const frames = where(shown, (each) => each === at);
    const around = [shown.findLastIndex((each) => each < at), shown.findIndex((each) => each > at)];
    return frames.length > 0 ? frames : around.filter((frame) => frame >= 0);
  }

  return timelineOf(before).map(({ reel, frame }, index) => {
    const uses = where(timeline, (each) => each.reel === reel && each.frame === frame);
    const twins = where(
      timeline,
      (each) => each.reel === reel && reel.heldSince(each.frame) === reel.heldSince(frame),
    );
    const touches = uses.flatMap((at) => [
      ...before.touches,
      ...after.touches.filter(({ start, end }) => at >= start && at < end),
      ...(after.sound === "music" && at !== index ? [OTHER_MUSIC] : []),
    ]);
    return {
      isCut: uses.length === 0,
      frames: (after.sound === "sync" ? uses : twins).flatMap(showing),
      touches,
    };
  });
}

// Decides which of the team's videos a page is playing.
import type { Video } from "@reelpass/client/store/database.ts";
import type { FoundVideo } from "../../capture/find-videos.ts";
import type { PreviousShares } from "../popup/use-previous-shares.ts";

/** The tolerance, in seconds, within which two players may measure the same file. */
const SAME_LENGTH = 0.5;

export type CutMatch =
  /** The team has nothing from here. */
  | { kind: "new"; video?: undefined }
  | { kind: "same"; video: Video }
  /** The address and the length are `video`'s, which has no content key, as with a stream. */
  | { kind: "alike"; video: Video }
  /** The page's player shows no file that could be compared with `video`, which came from here. */
  | { kind: "unknown"; video: Video }
  /** The page plays a cut that the team lacks. `video` is the newest version that it has. */
  | { kind: "changed"; video: Video };

export interface ContentKeys {
  /** That of the page's file, where it could be read. */
  page?: string;
  byVideoId: Map<string, string | undefined>;
}

export const canBeCopied = ({ source }: Pick<FoundVideo, "source">) =>
  source !== null && source.kind !== "recording";

export function matchCut(
  found: Pick<FoundVideo, "source" | "duration">,
  { copies, earlier, versions, related }: Pick<PreviousShares, "copies" | "earlier" | "versions" | "related">,
  keys: ContentKeys,
): CutMatch {
  if (!earlier) {
    return { kind: "new" };
  }
  const newest = versions.at(-1) ?? earlier;
  if (!canBeCopied(found)) {
    return { kind: "unknown", video: copies[0] ?? newest };
  }
  function mayBeSame({ id, facts }: Video): boolean {
    const length = facts.media?.duration;
    const isOtherLength = found.duration && length && Math.abs(found.duration - length) > SAME_LENGTH;
    return !(keys.page && keys.byVideoId.get(id)) && !isOtherLength;
  }
  const same =
    related.find(({ id }) => keys.page && keys.byVideoId.get(id) === keys.page) ??
    // A key that fits none of the copies says more than an older copy's length does.
    (keys.page ? copies.slice(0, 1) : copies).find(mayBeSame);
  if (!same) {
    return { kind: "changed", video: newest };
  }
  // A copy that is still being made may get its key yet.
  const hasNoKey = same.facts.media?.status === "ready" && !keys.byVideoId.get(same.id);
  return { kind: hasNoKey && found.source?.kind === "address" ? "alike" : "same", video: same };
}

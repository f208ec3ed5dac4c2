import { readWhereShown } from "@reelpass/client/store/where-shown.ts";
import { formatDuration } from "@reelpass/shared/format";
import type { Result } from "./find.ts";

/** Moves a comment that a later version shows to its place there. Any other result is returned as it is. */
export async function placeResult(result: Result): Promise<Result> {
  const { route, moment } = result;
  const shown = route.page === "video" && (await readWhereShown(route.commentId));
  if (!shown) {
    return result;
  }
  const { videoId, version, place } = shown;
  const time = place.timestampSeconds === null ? undefined : formatDuration(place.timestampSeconds);
  const label = result.isTimed ? (place.state === "cut" ? "Cut out" : time) : moment;
  return {
    ...result,
    // Until a comment has a place, the only time to give is the one that it was written at.
    moment: label ? `${label} · v${version}` : moment,
    route: { ...route, id: videoId },
  };
}

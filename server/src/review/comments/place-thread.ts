import type { CommentEdit } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { readVersionsOf } from "../../media/catalog/stacks.ts";
import { findVideoInTransaction } from "../../media/catalog/videos.ts";
import { requestMapToNewest } from "../../media/catalog/wanted-maps.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

/** Players and the server can measure a file's length a little differently. */
const PAST_END_SECONDS = 1;

async function checkPlace(change: TeamChange, row: CommentRow, videoId: string, seconds: number | null) {
  const holder = await findVideoInTransaction(change.sql, row.videoId);
  const ids = (holder ? await readVersionsOf(change.sql, holder) : []).map((each) => each.videoId);
  const originId = row.copiedFrom ? JSON.parse(row.copiedFrom).videoId : row.videoId;
  // A copy can be placed on the version that holds it.
  const firstAllowed =
    ids.indexOf(row.videoId) + Number(!ids.slice(0, ids.indexOf(row.videoId)).includes(originId));
  const video =
    ids.includes(row.videoId) &&
    ids.indexOf(videoId) >= firstAllowed &&
    (await findVideoInTransaction(change.sql, videoId));
  if (!video) {
    throw new InputError("place.videoId must be a later version of this video");
  }
  if (row.general) {
    throw new InputError("A general comment is about the whole video, so it has no place");
  }
  if (
    seconds !== null &&
    video.status === "ready" &&
    seconds > (video.duration ?? Infinity) + PAST_END_SECONDS
  ) {
    throw new InputError("place.timestampSeconds is past the end of that version");
  }
  return video;
}

/** Checks a place that a member has chosen for a thread, or taken back, and returns the thread's new `places`. */
export async function placesColumn(
  change: TeamChange,
  row: CommentRow,
  { videoId, timestampSeconds }: NonNullable<CommentEdit["place"]>,
): Promise<string | null> {
  if (row.parentId) {
    throw new InputError("place belongs to a thread, not a reply");
  }
  const { [videoId]: _, ...places } = JSON.parse(row.places ?? "{}");
  if (timestampSeconds !== undefined) {
    await requestMapToNewest(change, await checkPlace(change, row, videoId, timestampSeconds));
    return JSON.stringify({ ...places, [videoId]: timestampSeconds });
  }
  return Object.keys(places).length > 0 ? JSON.stringify(places) : null;
}

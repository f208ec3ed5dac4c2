// Threads for component tests, as `withEarlier` gives them to the screens.
import type { Thread } from "@reelpass/shared/comments";
import type { Place } from "@reelpass/shared/rounds/place";
import type { ShownComment } from "../context/review-context.ts";
import { withEarlier } from "../context/with-earlier.ts";

type Shown = Thread<ShownComment>;

export const ownThread = (id: string, fields: Partial<Shown> = {}): Shown => ({
  id,
  parentId: null,
  authorName: "Client",
  isGuest: true,
  isMine: false,
  text: id,
  timestampSeconds: 35,
  endSeconds: null,
  drawing: null,
  resolved: false,
  shownToAll: false,
  deleted: false,
  createdAt: 0,
  editedAt: null,
  replies: [],
  ...fields,
});

/** A thread that was written at 0:35, on version 1 unless told otherwise. */
export function earlierThread(id: string, place: Partial<Place>, fields: Partial<Shown> = {}, version = 1) {
  const thread = {
    ...ownThread(id, fields),
    place: { state: "same" as const, timestampSeconds: null, endSeconds: null, ...place },
    writtenOn: { videoId: `v${version}`, version },
  };
  return withEarlier([], [thread])[0];
}

// Older extensions write a link, or remove a video, without saying which stack they meant. Read against the
// document as it is now, a write that was made offline could then show a video that its author never saw there.
// So the server works out what the author's device held when it made the write.

import { isRemoval, orderEdits } from "@reelpass/shared/fold";
import type { VideoRecord } from "@reelpass/shared/records";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { SECOND } from "@reelpass/shared/time";
import * as Y from "yjs";
import type { Author, Handshake } from "../../sync/peer.ts";
import type { Projection } from "./amend.ts";

/** How far two devices' corrected clocks may differ. */
const MAX_CLOCK_SKEW = 2 * SECOND;

/** An entry of the document, and when its author says that it was written. */
interface Written {
  map: "videos" | "links" | "edits";
  id: string;
  at: number;
}

/**
 * Returns the Yjs id of a key's first value. The server overwrites some values, and that must not make a
 * device seem not to have seen them.
 */
function firstIdOf(document: TeamDocument, { map, id }: Pick<Written, "map" | "id">): Y.ID | undefined {
  let item = document[map]._map.get(id);
  while (item?.left) {
    item = item.left;
  }
  return item?.id;
}

const decoded = new WeakMap<Uint8Array, Map<number, number>>();

function clocksIn({ stateVector }: Handshake): Map<number, number> {
  let clocks = decoded.get(stateVector);
  try {
    clocks ??= Y.decodeStateVector(stateVector);
  } catch {
    // The room closes that socket when it comes to answer.
    clocks = new Map();
  }
  decoded.set(stateVector, clocks);
  return clocks;
}

/** The team's videos as the author of `write` saw them. `videoId` is the one that the write is about. */
export function viewOfWriter(
  { document, change }: Projection,
  { handshake }: Author,
  write: Written,
  videoId: string,
) {
  const own = firstIdOf(document, write);
  const wasHeld = (id: Y.ID | undefined) =>
    id !== undefined && handshake !== undefined && id.clock < (clocksIn(handshake).get(id.client) ?? 0);
  const subject = firstIdOf(document, { map: "videos", id: videoId });
  // A device that wrote about a video which it got on this connection had synced, whatever its clock says.
  const wasOffline =
    handshake !== undefined &&
    write.at <= handshake.at &&
    (subject?.client === own?.client || wasHeld(subject));

  function hadSeen(other: Written): boolean {
    const id = firstIdOf(document, other);
    if (id && id.client === own?.client) {
      return id.clock < own.clock;
    }
    // A connection that broke before the write was sent may have brought what was written after it.
    const cameLater = other.at > write.at + MAX_CLOCK_SKEW && other.at <= change.now;
    return !wasOffline || (wasHeld(id) && !cameLater);
  }

  /** Returns a video's stack as the author saw it, or undefined if they did not know it or knew it was deleted. */
  function placeOf(id: string): { stackId: string; stackedAt: number } | undefined {
    const record: Partial<VideoRecord> = Object(document.videos.get(id));
    const edits = orderEdits(document.editsOf(id)).filter((edit) => hadSeen({ map: "edits", ...edit }));
    const isKnown = id === videoId || hadSeen({ map: "videos", id, at: record.createdAt ?? 0 });
    if (!isKnown || edits.some(isRemoval)) {
      return undefined;
    }
    const latest = (field: "stackId" | "stackedAt") =>
      edits.findLast(({ set }) => set[field] !== undefined)?.set[field] ?? record[field];
    return {
      stackId: String(latest("stackId") ?? id),
      stackedAt: Number(latest("stackedAt") ?? record.createdAt),
    };
  }

  return { wasOffline, placeOf };
}

import type { TeamDocument } from "@reelpass/shared/team-document";
import * as Y from "yjs";
import type { TeamChange } from "../platform/db/team/change-team.ts";
import { type Authors, applyWrites, type Write } from "./apply-writes.ts";
import { collectUpdates, type TeamLog } from "./team-log.ts";
import type { WriterId } from "./writer-id.ts";

export interface StoreNeeds {
  writerId: WriterId;
  /** Writes the touched records to SQL, in the commit's transaction. It may write to the document too. */
  project(change: TeamChange, document: TeamDocument, authors: Authors): Promise<void>;
}

/** Applies the writes, projects them to SQL, and logs them as one update with what the projection amended. */
export async function storeWrites(
  needs: StoreNeeds,
  change: TeamChange,
  log: TeamLog,
  document: TeamDocument,
  writes: Write[],
) {
  document.writerId = needs.writerId.idFor(change.teamId, document.doc);
  await (writes[0] && "caller" in writes[0] && writes[0].prepare?.(change));
  const applied = applyWrites(document, log.bytes, writes);
  let amendments: Uint8Array[] = [];
  if (applied.update) {
    amendments = await collectUpdates(document, () => needs.project(change, document, applied.authors));
    if (amendments.length > 0) {
      applied.update = Y.mergeUpdates([applied.update, ...amendments]);
    }
    await log.append(change, document, applied.update);
  }
  return { applied, seq: change.updateSeq, doc: document.doc, isAmended: amendments.length > 0 };
}

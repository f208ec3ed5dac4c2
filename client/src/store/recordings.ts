import type { CreatedLink } from "@reelpass/shared/api";
import type { LinkInput } from "@reelpass/shared/link-input";
import { liveQuery } from "dexie";
import { db, type Recording } from "./database.ts";
import { shareLinksOf } from "./share-links.ts";
import type { ByteSource, Trim } from "./transfer.ts";
import { addVideo } from "./videos.ts";

// The window that records holds a lock for as long as it lives. A recording that is under way with its lock free was interrupted.

export const lockOf = (recordingId: string) => `recording ${recordingId}`;

export function readRecordings(): Promise<Recording[]> {
  return db.recordings.toArray();
}

export function readRecording(id: string): Promise<Recording | undefined> {
  return db.recordings.get(id);
}

export const isUnderWay = ({ state }: Recording) => state === "recording" || state === "paused";

export async function saveTrim(id: string, trim: Trim | undefined): Promise<void> {
  await db.recordings.update(id, { trim });
}

export function discardRecording(id: string): Promise<void> {
  return db.recordings.delete(id);
}

export function watchRecordings(): void {
  const watched = new Set<string>();
  liveQuery(() => db.recordings.toCollection().primaryKeys()).subscribe((ids) => {
    for (const id of ids.filter((each) => !watched.has(each))) {
      watched.add(id);
      void navigator.locks.request(lockOf(id), () =>
        db.recordings.where({ id }).filter(isUnderWay).modify({ state: "interrupted" }),
      );
    }
  });
}

function sourceOf({ id: recordingId, seconds, trim, soundDelay }: Recording): ByteSource {
  return trim || soundDelay
    ? { kind: "edited", recordingId, trim, soundDelay, seconds: trim ? trim.end - trim.start : seconds }
    : { kind: "recorded", recordingId };
}

/** Makes a video and a link of what was recorded. The link does not wait for the trimming, which the engine does. */
export function shareRecording(recording: Recording, input: LinkInput): Promise<CreatedLink> {
  const { id, teamId, title, pageUrl } = recording;
  const source = sourceOf(recording);
  const shareable = { title, pageUrl, sourceKey: id, source };
  return shareLinksOf(teamId).create({ videoId: id, ...input }, async () => {
    if ((await db.recordings.where({ id }).delete()) === 0) {
      throw new Error("This recording has already been shared or discarded.");
    }
    await addVideo(teamId, id, shareable);
  });
}

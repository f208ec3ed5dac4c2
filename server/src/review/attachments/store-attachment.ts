// An attachment's id is a hash of its uploader, video, name and bytes. So a repeated upload stores nothing new, and
// nobody can collide with another's file to learn that it exists.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import type { UploadedAttachment } from "@reelpass/shared/attachments";
import { InputError } from "@reelpass/shared/fields";
import { storedAttachments } from "../../media/catalog/attached-files.ts";
import { changeVideo } from "../../media/catalog/change-video.ts";
import { addFile, isStillStored } from "../../media/catalog/files.ts";
import type { CatalogNeeds } from "../../media/catalog/store-file.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { DiskFullError, type DiskSpace } from "../../platform/storage/disk-space.ts";
import { newKey } from "../../platform/storage/keys.ts";
import { withScratchFile } from "../../platform/storage/scratch.ts";
import { checkRoom, type Uploader } from "./check-room.ts";
import { detectType } from "./detect-type.ts";
import { checkSize, receiveBody } from "./receive-body.ts";

export interface AttachmentNeeds extends CatalogNeeds {
  space: DiskSpace;
  settings: Pick<Settings, "teamQuota" | "data">;
}

/** Refuses by the declared size, before the body is read. What looks like a repeat needs no room, and is let through. */
async function checkAhead(needs: AttachmentNeeds, from: Uploader, name: string, size: number): Promise<void> {
  const { sql } = needs.database;
  const { teamId, videoId, uploader } = from;
  checkSize(size);
  const twin = await storedAttachments(sql, teamId)
    .select("key")
    .where((file) => file.and({ videoId, uploader, size, "attachments.name": name }))
    .executeTakeFirst();
  if (!twin) {
    await checkRoom(sql, needs.settings, from, size);
  }
  if (!(await needs.space.couldFit(size))) {
    throw new DiskFullError();
  }
}

async function describe(from: Uploader, name: string, path: string): Promise<UploadedAttachment> {
  const bytes = await readFile(path);
  if (bytes.length === 0) {
    throw new InputError("The file is empty");
  }
  const hash = createHash("sha256").update(JSON.stringify([from.uploader, from.linkId, from.videoId, name]));
  const id = hash.update(bytes).digest("base64url").slice(0, 21);
  return { id, name, size: bytes.length, type: detectType(bytes) };
}

/** Writes the rows of a stored file. Returns false for a repeat, which only restarts the wait for its comment. */
async function addRows(
  needs: AttachmentNeeds,
  from: Uploader,
  { id, name, size, type }: UploadedAttachment,
  key: string,
): Promise<boolean> {
  const { teamId, videoId, uploader, linkId } = from;
  const isAdded = await changeVideo(needs, { id: videoId, teamId }, async (change) => {
    const { sql, now: uploadedAt } = change;
    const earlier = await storedAttachments(sql, teamId)
      .select("key")
      .where("id", "=", id)
      .executeTakeFirst();
    if (!earlier) {
      await checkRoom(sql, needs.settings, from, size);
      await addFile(change, { key, videoId, kind: "attachment", name: id, size });
    }
    const fileKey = earlier?.key ?? key;
    await sql
      .insertInto("attachments")
      .values({ id, fileKey, uploader, linkId, name, type, uploadedAt })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ fileKey, uploadedAt }))
      .execute();
    return !earlier;
  });
  return orNotFound(isAdded, "video");
}

/** Stores a request's body as an attachment. After a crash before its rows are written, the sweeper finds the file. */
export async function storeAttachment(
  needs: AttachmentNeeds,
  from: Uploader,
  givenName: string,
  request: IncomingMessage,
): Promise<UploadedAttachment> {
  // Direction marks could make "gnp.exe" read as "exe.png".
  const name = givenName.replace(/[\\/\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "_");
  await checkAhead(needs, from, name, Number(request.headers["content-length"] ?? 0));
  return withScratchFile(needs.settings.data, async (path) => {
    await receiveBody(request, path, needs.space);
    const attachment = await describe(from, name, path);
    const key = newKey(from.videoId);
    try {
      await needs.media.put(key, path);
      if (!(await addRows(needs, from, attachment, key))) {
        await needs.media.remove(key);
      }
    } catch (error) {
      // A commit can succeed although its answer was lost, and the file is then needed.
      if (!(await isStillStored(needs.database.sql, key))) {
        await needs.media.remove(key);
      }
      throw error;
    }
    return attachment;
  });
}

import { isPictureType } from "@reelpass/shared/attachment-types";
import { attachedFiles } from "../../media/catalog/attached-files.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { attachment } from "../../platform/http/attachment.ts";
import { API_HEADERS } from "../../platform/http/headers.ts";
import type { Call } from "../../platform/http/route.ts";
import { type SendNeeds, sendFile } from "../../sharing/playback/send-file.ts";

/** Even a browser that took the file for a page would run no script in it, and give it no origin. */
const FILE_POLICY = `${API_HEADERS["content-security-policy"]}; sandbox`;

/**
 * Sends the attachment that the path names, if `maySeeComment` agrees. That is asked again during a long download.
 * A hidden attachment gets the same answer as one that never existed.
 */
export async function sendAttachment(
  needs: SendNeeds,
  call: Call,
  maySeeComment: () => Promise<unknown>,
): Promise<void> {
  const { param, reply } = call;
  async function find() {
    return (await maySeeComment())
      ? attachedFiles(needs.database.sql)
          .innerJoin("commentAttachments", "attachmentId", "attachments.id")
          .select(["key", "size", "type", "teamId", "videoId", "attachments.name"])
          .where((row) => row.and({ commentId: param("commentId"), attachmentId: param("attachmentId") }))
          .executeTakeFirst()
      : undefined;
  }
  const { name, videoId, ...file } = orNotFound(await find(), "attachment");
  const [, stem = name, extension = ""] = /^(.+)\.(\w{1,16})$/s.exec(name) ?? [];
  const disposition = attachment(stem, extension, isPictureType(file.type) ? "inline" : "attachment");
  reply.header("content-security-policy", FILE_POLICY);
  await sendFile(needs, call, { videoId, isStillAllowed: find }, { ...file, disposition });
}

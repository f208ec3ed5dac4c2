// tus moves a guest's bytes, and calls the steps in guest-files.ts.

import { API_PREFIX } from "@reelpass/shared/paths";
import { RECEIVED_LIMITS } from "@reelpass/shared/received-limits";
import { routePath } from "@reelpass/shared/routes/route-path";
import { SECOND } from "@reelpass/shared/time";
import type { BeforeReply } from "../../media/uploads/tus-server.ts";
import { createTus, requireRoomForBody } from "../../media/uploads/uploads.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { createInFlightCap } from "../../platform/http/in-flight.ts";
import { rateLimited } from "../../platform/http/rate-limits.ts";
import type { Call } from "../../platform/http/route.ts";
import { findGrant } from "../access/grant-route.ts";
import {
  dropUpload,
  finishGuestUpload,
  type GuestFileNeeds,
  readOwnFile,
  recordProgress,
  reserveUpload,
  type Sender,
} from "./guest-files.ts";
import { readDeclaredFile } from "./read-declared-file.ts";

/** Carries the reserved key to tus. The server sets it on every creation, so a client's own value is never used. */
const KEY_HEADER = "reelpass-reserved-key";

export const TUS_HEADERS = { "tus-resumable": "1.0.0" };

export function createGuestUploads(needs: GuestFileNeeds) {
  const { sql } = needs.database;
  const withinCap = createInFlightCap(RECEIVED_LIMITS.transfersAtOnce, () =>
    rateLimited("Too many files are being sent through this link at once.", 10),
  );
  const { answer, catchUp } = createTus(needs, {
    path: API_PREFIX + routePath("POST /grant/uploads"),
    namingFunction: ({ headers }) => headers.get(KEY_HEADER) ?? "",
    // The row has all that is needed, and tus's S3 store would send some of the metadata to the bucket as headers.
    onUploadCreate: async () => ({ metadata: {} }),
    onProgress: ({ id, offset }) => recordProgress(needs, id, offset),
    onFinish: ({ id }) => finishGuestUpload(needs, id),
  });

  /** Lets tus read the body, and cuts the connection within a second of the guest losing the right to send it. */
  async function receive(call: Call, sender: Sender, key: string, beforeReply: BeforeReply): Promise<void> {
    async function recheck(): Promise<void> {
      const grant = await findGrant(needs, sender.tokenHash);
      const file = await sql
        .selectFrom("receivedFiles")
        .select("state")
        .where("key", "=", key)
        .executeTakeFirst();
      if (!grant?.allowUploads || !file || file.state === "dropped") {
        call.request.raw.destroy();
      }
    }
    const timer = setInterval(
      () => recheck().catch((err) => needs.log.warn({ err }, "could not check a guest's upload")),
      SECOND,
    );
    await answer(call, beforeReply).finally(() => clearInterval(timer));
  }

  return {
    start: (call: Call, sender: Sender) =>
      withinCap(sender.linkId, async () => {
        const key = await reserveUpload(needs, sender, readDeclaredFile(call.request.headers));
        call.request.raw.headers[KEY_HEADER] = key;
        // Whatever a failure here leaves reserved, the sweeper frees.
        await receive(call, sender, key, (status) =>
          status === 201
            ? catchUp(key)
            : dropUpload(needs, sender.teamId, key).catch((err) =>
                needs.log.warn({ err }, "could not free a refused upload"),
              ),
        );
      }),
    async sendOffset(call: Call, sender: Sender, uploadId: string): Promise<unknown> {
      const { state, size } = await readOwnFile(sql, sender, uploadId);
      if (state !== "uploading") {
        // The bytes may since have become a video's, or been discarded, which the guest is not told.
        return call.reply.headers({ ...TUS_HEADERS, "upload-offset": size, "upload-length": size }).send();
      }
      await catchUp(uploadId);
      return answer(call);
    },
    async append(call: Call, sender: Sender, uploadId: string): Promise<void> {
      if ((await readOwnFile(sql, sender, uploadId)).state !== "uploading") {
        throw new ApiError(409, "alreadyUploaded", "The upload has finished.");
      }
      await requireRoomForBody(needs, call);
      await withinCap(sender.linkId, () => receive(call, sender, uploadId, () => catchUp(uploadId)));
    },
  };
}

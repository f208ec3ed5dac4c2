import type { UploadedAttachment } from "@reelpass/shared/attachments";
import type { FastifyRequest } from "fastify";
import { createInFlightCap } from "../../platform/http/in-flight.ts";
import { addressKey, consumeOrThrow, rateLimited } from "../../platform/http/rate-limits.ts";
import { type Guest, type GuestNeeds, requireCommentsOn } from "../comments/guest-comments.ts";
import { type AttachmentNeeds, storeAttachment } from "./store-attachment.ts";

const TOO_FAST = "You are sending files too fast.";
/** Unfinished uploads take scratch space that no quota counts, so each server takes only so many for one link. */
const AT_ONCE_PER_LINK = 20;
const withinCap = createInFlightCap(AT_ONCE_PER_LINK, () => rateLimited(TOO_FAST, 10));

export async function uploadAsGuest(
  needs: AttachmentNeeds & GuestNeeds,
  guest: Guest,
  name: string,
  request: FastifyRequest,
): Promise<UploadedAttachment> {
  const { teamId, videoId, linkId, guestHash } = guest;
  requireCommentsOn(guest);
  // By address and not by grant, since grants are easy to get.
  await consumeOrThrow(needs.limiters.guestUploads, `${linkId} ${addressKey(request.ip)}`, TOO_FAST);
  return withinCap(linkId, () =>
    storeAttachment(needs, { teamId, videoId, linkId, uploader: guestHash }, name, request.raw),
  );
}

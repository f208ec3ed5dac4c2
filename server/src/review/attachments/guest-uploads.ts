import type { UploadedAttachment } from "@reelpass/shared/attachments";
import type { FastifyRequest } from "fastify";
import { addressKey, consumeOrThrow, rateLimited } from "../../platform/http/rate-limits.ts";
import { type Guest, type GuestNeeds, requireCommentsOn } from "../comments/guest-comments.ts";
import { type AttachmentNeeds, storeAttachment } from "./store-attachment.ts";

const TOO_FAST = "You are sending files too fast.";
/** Unfinished uploads take scratch space that no quota counts, so each server takes only so many for one link. */
const AT_ONCE_PER_LINK = 20;
const arrivingByLink = new Map<string, number>();

function countArriving(linkId: string, change: number): void {
  const count = (arrivingByLink.get(linkId) ?? 0) + change;
  if (count === 0) {
    arrivingByLink.delete(linkId);
  } else {
    arrivingByLink.set(linkId, count);
  }
}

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
  if ((arrivingByLink.get(linkId) ?? 0) >= AT_ONCE_PER_LINK) {
    throw rateLimited(TOO_FAST, 10);
  }
  countArriving(linkId, 1);
  try {
    return await storeAttachment(needs, { teamId, videoId, linkId, uploader: guestHash }, name, request.raw);
  } finally {
    countArriving(linkId, -1);
  }
}

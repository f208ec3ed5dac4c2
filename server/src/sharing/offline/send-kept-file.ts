import { markSmallerCopyUsed } from "../../media/catalog/smaller-copy.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import type { Call } from "../../platform/http/route.ts";
import { type PageRouteNeeds, sendPart, sendWaveform } from "../playback/page-routes.ts";
import { sendFile } from "../playback/send-file.ts";
import { listKeptFiles } from "./offline-files.ts";
import { readOfflinePolicy } from "./offline-policy.ts";
import { type OfflineVideo, obstacleOf } from "./offline-video.ts";

/** Sends one of a manifest's files. The download ends when the member's access does, or the team's policy changes. */
export async function sendKeptFile(
  needs: PageRouteNeeds,
  call: Call & { member: Member; fileId: string },
  offline: OfflineVideo,
): Promise<unknown> {
  const { database } = needs;
  const { video, smallerCopy } = offline;
  const { teamId, deviceId } = call.member;
  const files = obstacleOf(video) ? [] : listKeptFiles(offline, "full", "smaller");
  const file = orNotFound(
    files.find(({ id }) => id === call.fileId),
    "file any more",
  );
  const viewer = {
    videoId: video.id,
    id: deviceId,
    isStillAllowed: async () =>
      (await findAccess(database, teamId, deviceId)).role &&
      (await readOfflinePolicy(database.sql, teamId)).isAllowed,
  };
  if (file.role === "page") {
    return sendPart(needs, call, viewer, { page: file.page });
  }
  if (file.role === "waveform") {
    return sendWaveform(needs, call, viewer);
  }
  if (file.stored.key === smallerCopy?.key) {
    await markSmallerCopyUsed(needs, smallerCopy);
  }
  // The extension's worker reads this from another origin, to check where a resumed download starts.
  call.reply.header("access-control-expose-headers", "content-range");
  return sendFile(needs, call, viewer, { ...file.stored, teamId });
}

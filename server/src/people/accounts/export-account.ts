import { API_PREFIX, shareUrl } from "@reelpass/shared/paths";
import { DAY } from "@reelpass/shared/time";
import { readVideo } from "../../media/catalog/videos.ts";
import { readUser } from "../../platform/db/read-rows.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { Caller } from "../../platform/http/guards/account-route.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { guardedBy, type Route } from "../../platform/http/route.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { readSigned, sign } from "../../platform/passwords/signed.ts";
import { type SendNeeds, sendServedFile } from "../../sharing/playback/send-file.ts";
import { listTeams } from "../teams/teams.ts";

// An export is read outside the library, where nothing sends a device token. So each video's address is signed,
// and ends after a week or with the exporting device's access to the team.

const DOWNLOAD_LIFETIME = 7 * DAY;

export interface ExportNeeds extends SendNeeds {
  keys: Pick<ServerKeys, "ticketKey">;
  publicUrl(): string;
}

const purposeFor = (videoId: string) => `export ${videoId}`;

export function exportedVideoRoute(needs: ExportNeeds): Route {
  const forTicketHolders = guardedBy("ticket", async ({ param }) => {
    const videoId = param("videoId");
    const [deviceId = "", expiresAt] =
      readSigned(needs.keys, purposeFor(videoId), param("ticket"))?.split(".") ?? [];
    const isStillAllowed = async () =>
      (await findAccess(needs.database, (await readVideo(needs.database, videoId)).teamId, deviceId)).role;
    if (!(Number(expiresAt) > needs.now() && (await isStillAllowed()))) {
      throw new ApiError(401, "noTicket", "This download address has ended. Export your data again.");
    }
    return { viewer: { videoId, id: deviceId, isStillAllowed } };
  });
  return forTicketHolders("GET /account/export/videos/:videoId/:ticket", (call) =>
    sendServedFile(needs, call, call.viewer, "download"),
  );
}

/** Exports all of one person's data. For a team that they have left, that is only their comments and actions. */
export async function exportAccount(
  { database: { sql }, publicUrl, keys, now }: ExportNeeds,
  { userId, deviceId }: Caller,
) {
  const downloadsExpireAt = now() + DOWNLOAD_LIFETIME;
  const downloadUrlOf = (videoId: string) =>
    `${publicUrl()}${API_PREFIX}/account/export/videos/${videoId}/${sign(keys, purposeFor(videoId), `${deviceId}.${downloadsExpireAt}`)}`;
  const { name, email, createdAt, mailChoices } = await readUser(sql, userId);
  const teams = await listTeams(sql, userId);
  const ownTeams = sql
    .selectFrom("members")
    .innerJoin("teams", "teams.id", "members.teamId")
    .select("teamId")
    .where("userId", "=", userId)
    .where("state", "=", "active");
  const videos = await sql
    .selectFrom("videos")
    .select(["id", "teamId", "title", "createdAt", "size", "container"])
    .where((video) => video.and({ creatorId: userId, removed: 0 }))
    .where("teamId", "in", ownTeams)
    .execute();
  const links = await sql
    .selectFrom("links")
    .select([
      "id",
      "teamId",
      "videoId",
      "collectionId",
      "token",
      "label",
      "createdAt",
      "expiresAt",
      "viewCount",
    ])
    .where((link) => link.and({ creatorId: userId, removed: 0 }))
    .where("teamId", "in", ownTeams)
    .execute();
  const teamComments = sql
    .selectFrom("comments")
    .select(["id", "teamId", "videoId", "text", "createdAt"])
    .where("teamId", "in", ownTeams)
    .where("deleted", "=", 0);
  return {
    account: { id: userId, name, email, createdAt, mailChoices: mailChoices && JSON.parse(mailChoices) },
    singleSignOn: await sql
      .selectFrom("identities")
      .select(["issuer", "subject"])
      .where("userId", "=", userId)
      .execute(),
    teams,
    devices: await sql
      .selectFrom("devices")
      .select(["name", "teamId", "role", "createdAt", "lastSeenAt"])
      .where("userId", "=", userId)
      .execute(),
    videos: videos.map(({ container, ...video }) => ({
      ...video,
      downloadUrl: container && downloadUrlOf(video.id),
    })),
    downloadsExpireAt,
    links: links.map(({ token, ...link }) => ({ ...link, url: token && shareUrl(publicUrl(), token) })),
    comments: await sql
      .selectFrom("comments")
      .select([
        "id",
        "teamId",
        "videoId",
        "parentId",
        "text",
        "timestampSeconds",
        "page",
        "drawing",
        "attachments",
        "createdAt",
      ])
      .where((comment) => comment.and({ authorId: userId, deleted: 0 }))
      .execute(),
    assignedThreads: await teamComments.where("assigneeId", "=", userId).execute(),
    mentionedIn: await teamComments.where("mentions", "like", `%"${userId}"%`).execute(),
    actions: await sql
      .selectFrom("audit")
      .select(["teamId", "at", "action", "subjectId"])
      .where("actorId", "=", userId)
      .execute(),
  };
}

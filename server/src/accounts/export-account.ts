import { API_PREFIX, shareUrl } from "@reelpass/shared/paths";
import type { Database } from "../db/database.ts";
import { listTeams } from "../teams/teams.ts";
import { readUser } from "./describe-account.ts";

/** All that the server holds on one person. Of a team that they have left, that is only their own words. */
export async function exportAccount(
  { database: { sql }, publicUrl }: { database: Database; publicUrl(): string },
  userId: string,
) {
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
      downloadUrl: container && `${publicUrl()}${API_PREFIX}/videos/${video.id}/download`,
    })),
    links: links.map(({ token, ...link }) => ({ ...link, url: token && shareUrl(publicUrl(), token) })),
    comments: await sql
      .selectFrom("comments")
      .select(["id", "teamId", "videoId", "parentId", "text", "timestampSeconds", "drawing", "createdAt"])
      .where((comment) => comment.and({ authorId: userId, deleted: 0 }))
      .execute(),
    actions: await sql
      .selectFrom("audit")
      .select(["teamId", "at", "action", "subjectId"])
      .where("actorId", "=", userId)
      .execute(),
  };
}

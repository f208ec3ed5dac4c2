import type { SharedVideo } from "@reelpass/shared/api";
import { shareUrl } from "@reelpass/shared/paths";
import { describePlayback, readExtras } from "../catalog/describe-playback.ts";
import { embedOf, mediaStateOf, readVideo, servedFileOf } from "../catalog/videos.ts";
import type { Sql } from "../db/tables.ts";
import type { Grant, GrantNeeds } from "./grant-route.ts";
import { mediaFolderUrl } from "./grant-route.ts";

const nameOfUser = (sql: Sql, id: string) => sql.selectFrom("users").select("name").where("id", "=", id);

export async function getByShareGrant(needs: GrantNeeds, grant: Grant): Promise<SharedVideo> {
  const { database } = needs;
  const [video, sender, extras] = await Promise.all([
    readVideo(database, grant.videoId),
    database.lookUp(nameOfUser, grant.creatorId),
    readExtras(database.sql, grant.videoId),
  ]);
  const folderUrl = mediaFolderUrl(needs, grant.linkId);
  return {
    title: video.title,
    senderName: sender?.name ?? "",
    expiresAt: grant.expiresAt,
    ...mediaStateOf(video),
    ...describePlayback(video, extras, folderUrl, needs.canStream()),
    shareUrl: shareUrl(needs.publicUrl(), grant.token ?? ""),
    downloadUrl: grant.allowDownload && servedFileOf(video, "download") ? `${folderUrl}/download` : null,
    comments: grant.comments,
    commentsVersion: grant.commentsVersion + video.commentsVersion,
    embed: embedOf(video),
  };
}

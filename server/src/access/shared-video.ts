import type { SharedVideo } from "@reelpass/shared/api";
import { shareUrl } from "@reelpass/shared/paths";
import { describePlayback, readExtras } from "../catalog/describe-playback.ts";
import { newestAmong, numberOf, readVersionsOf } from "../catalog/stacks.ts";
import { embedOf, mediaStateOf, readVideo, servedFileOf } from "../catalog/videos.ts";
import type { Sql } from "../db/tables.ts";
import type { Grant, GrantNeeds } from "./grant-route.ts";
import { mediaFolderUrl } from "./grant-route.ts";
import type { VideoGrant } from "./shown-videos.ts";

const nameOfUser = (sql: Sql, id: string) => sql.selectFrom("users").select("name").where("id", "=", id);
const titleOfCollection = (sql: Sql, id: string) =>
  sql.selectFrom("collections").select("title").where("id", "=", id);

/** What a page says of the link itself. */
export async function describeLink({ database, publicUrl }: GrantNeeds, grant: Grant) {
  const [sender, collection] = await Promise.all([
    database.lookUp(nameOfUser, grant.creatorId),
    grant.collectionId ? database.lookUp(titleOfCollection, grant.collectionId) : undefined,
  ]);
  return {
    senderName: sender?.name ?? "",
    expiresAt: grant.expiresAt,
    shareUrl: shareUrl(publicUrl(), grant.token ?? ""),
    comments: grant.comments,
    collectionTitle: collection?.title ?? null,
  };
}

/** It names the video, so that a new version never changes the bytes under a player. */
export function videoFolderUrl(needs: GrantNeeds, linkId: string, videoId: string): string {
  return `${mediaFolderUrl(needs, linkId)}/videos/${videoId}`;
}

export async function getByShareGrant(needs: GrantNeeds, grant: VideoGrant): Promise<SharedVideo> {
  const { database } = needs;
  const { videoId } = grant;
  const [video, link, extras] = await Promise.all([
    readVideo(database, videoId),
    describeLink(needs, grant),
    readExtras(database.sql, videoId),
  ]);
  const stack = await readVersionsOf(database.sql, video);
  const showsAllVersions = grant.versions === "all";
  const shown = stack.filter((each) => each.videoId === videoId || (showsAllVersions && each.fitness > 0));
  const folderUrl = videoFolderUrl(needs, grant.linkId, videoId);
  return {
    videoId,
    title: video.title,
    stackId: video.stackId,
    version: numberOf(stack, videoId),
    versions: shown.map(({ videoId: id, version }) => ({ videoId: id, version })),
    newestVideoId: newestAmong(shown)?.videoId ?? videoId,
    showsAllVersions,
    ...link,
    ...mediaStateOf(video),
    ...describePlayback(video, extras, folderUrl, needs.canStream()),
    downloadUrl: grant.allowDownload && servedFileOf(video, "download") ? `${folderUrl}/download` : null,
    commentsVersion: grant.commentsVersion + video.commentsVersion,
    embed: embedOf(video),
    viewerEmail: grant.email,
    watermark: grant.watermark === 1 && grant.email !== null,
    offersMail: needs.mailer !== undefined,
  };
}

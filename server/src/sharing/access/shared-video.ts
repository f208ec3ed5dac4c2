import type { SharedVideo } from "@reelpass/shared/api";
import { API_PREFIX, shareUrl } from "@reelpass/shared/paths";
import { fileUrl, folderPath } from "@reelpass/shared/routes/route-path";
import { newestAmong } from "@reelpass/shared/stacks";
import { describePlayback, readExtras } from "../../media/catalog/describe-playback.ts";
import { downloadCopyOf } from "../../media/catalog/download-copy.ts";
import { numberOf, readVersionsOf } from "../../media/catalog/stacks.ts";
import { embedOf, mediaStateOf, readVideo, servedFileOf, type Video } from "../../media/catalog/videos.ts";
import type { Param } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { readEarlierStamp } from "./earlier-stamp.ts";
import type { Grant, GrantNeeds } from "./grant-route.ts";
import { mayDownload } from "./may-download.ts";
import { readPinnedVersions, type VideoGrant } from "./shown-videos.ts";

const nameOfUser = (sql: Sql, id: Param<string>) =>
  sql.selectFrom("users").select("name").where("id", "=", id);
const titleOfCollection = (sql: Sql, id: Param<string>) =>
  sql.selectFrom("collections").select("title").where("id", "=", id);

/** Describes the link itself, for the share page. */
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
    allowDownload: grant.allowDownload === 1,
    downloadNeedsApproval: grant.allowDownload === 1 && grant.downloadNeedsApproval === 1,
    allowUploads: grant.allowUploads === 1,
    collectionTitle: collection?.title ?? null,
  };
}

/**
 * Returns the base URL of a video's files. The URL includes the video's id, so that a new version never
 * changes the bytes that a player is reading.
 */
export function videoFolderUrl(needs: GrantNeeds, linkId: string, videoId: string): string {
  return needs.publicUrl() + API_PREFIX + folderPath("guest", { linkId, videoId });
}

function listDownloads(video: Video, folderUrl: string): SharedVideo["downloads"] {
  const [original, copy] = [servedFileOf(video, "download"), downloadCopyOf(video)];
  const downloads: SharedVideo["downloads"] = [];
  if (original) {
    downloads.push({
      file: "original",
      url: fileUrl(folderUrl, "download"),
      size: original.size,
      extension: video.container ?? "",
    });
  }
  if (original && copy) {
    downloads.push({
      file: "copy",
      url: fileUrl(folderUrl, "download-copy"),
      size: copy.size,
      extension: "mp4",
    });
  }
  return downloads;
}

export async function getByShareGrant(needs: GrantNeeds, grant: VideoGrant): Promise<SharedVideo> {
  const { database } = needs;
  const { videoId } = grant;
  const [video, link, extras] = await Promise.all([
    readVideo(database, videoId),
    describeLink(needs, grant),
    readExtras(database.sql, videoId),
  ]);
  const isPinned = grant.versions === "pinned";
  const stack = await (isPinned
    ? readPinnedVersions(database.sql, grant)
    : readVersionsOf(database.sql, video));
  const showsAllVersions = isPinned ? stack.length > 1 : grant.versions === "all";
  const shown = stack.filter((each) => each.videoId === videoId || (showsAllVersions && each.fitness > 0));
  const folderUrl = videoFolderUrl(needs, grant.linkId, videoId);
  const downloads = (await mayDownload(database, grant, videoId)) ? listDownloads(video, folderUrl) : [];
  return {
    videoId,
    title: video.title,
    stackId: video.stackId,
    version: numberOf(stack, videoId),
    versions: shown.map(({ videoId: id, version, kind }) => ({
      videoId: id,
      version,
      ...(kind !== "video" && { kind }),
    })),
    newestVideoId: newestAmong(shown)?.videoId ?? videoId,
    showsAllVersions,
    ...link,
    ...mediaStateOf(video),
    ...describePlayback(video, extras, folderUrl, needs.canStream()),
    downloadUrl: downloads[0]?.url ?? null,
    downloads,
    commentsVersion: grant.commentsVersion + video.commentsVersion,
    embed: embedOf(video),
    viewerEmail: grant.email,
    watermark: grant.watermark === 1 && grant.email !== null,
    earlierComments: grant.earlierComments === 1,
    earlierStamp: await readEarlierStamp(database, grant),
    offersMail: needs.mailer !== undefined,
  };
}

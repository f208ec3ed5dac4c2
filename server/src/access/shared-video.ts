import type { SharedVideo } from "@reelpass/shared/api";
import { shareUrl } from "@reelpass/shared/paths";
import { embedOf, fileOf, mediaStateOf, readVideo, type VideoFileName } from "../media/video-row.ts";
import type { Core } from "../services.ts";
import { type Grant, mediaFolderUrl } from "./grant-route.ts";

export async function getByShareGrant(core: Core, grant: Grant): Promise<SharedVideo> {
  const video = await readVideo(core.database, grant.videoId);
  const urlOf = (name: VideoFileName) =>
    fileOf(video, name) ? `${mediaFolderUrl(core, grant.linkId)}/${name}` : null;
  return {
    title: video.title,
    ...mediaStateOf(video),
    shareUrl: shareUrl(core.publicUrl(), grant.token ?? ""),
    playbackUrl: urlOf("video"),
    posterUrl: urlOf("poster"),
    downloadUrl: grant.allowDownload ? urlOf("download") : null,
    comments: grant.comments,
    commentsVersion: grant.commentsVersion + video.commentsVersion,
    embed: embedOf(video),
  };
}

import type { SharedVideo } from "@reelpass/shared/api";
import { shareUrl } from "@reelpass/shared/paths";
import type { ServedName } from "../catalog/videos.ts";
import { embedOf, mediaStateOf, readVideo, servedFileOf } from "../catalog/videos.ts";
import type { GrantNeeds } from "./grant-route.ts";
import { type Grant, mediaFolderUrl } from "./grant-route.ts";

export async function getByShareGrant(needs: GrantNeeds, grant: Grant): Promise<SharedVideo> {
  const video = await readVideo(needs.database, grant.videoId);
  const urlOf = (name: ServedName) =>
    servedFileOf(video, name) ? `${mediaFolderUrl(needs, grant.linkId)}/${name}` : null;
  return {
    title: video.title,
    ...mediaStateOf(video),
    shareUrl: shareUrl(needs.publicUrl(), grant.token ?? ""),
    playbackUrl: urlOf("video"),
    posterUrl: urlOf("poster"),
    downloadUrl: grant.allowDownload ? urlOf("download") : null,
    comments: grant.comments,
    commentsVersion: grant.commentsVersion + video.commentsVersion,
    embed: embedOf(video),
  };
}

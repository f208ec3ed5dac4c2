import { type Collection, isVideo, type Video } from "@reelpass/client/store/database.ts";

/** What a link's form needs to know of the video or collection that the link is for. */
export function formFor(target: Video | Collection, versions: Video[]) {
  if (!isVideo(target)) {
    return { isEmbed: false, versionChoice: "collection" as const };
  }
  const pinnedTo = versions.findIndex(({ id }) => id === target.id) + 1;
  return {
    isEmbed: target.value.source.kind === "embed",
    versionChoice: versions.length > 1 ? { pinnedTo } : undefined,
  };
}

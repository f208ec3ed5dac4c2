import type { VideoPage } from "@reelpass/shared/api";
import type { FlagValues } from "./command.ts";
import { chooseTeam, requireFeature, signedInClient } from "./credentials.ts";
import { formatList, type Line } from "./print.ts";

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const client = await signedInClient();
  const teamId = await chooseTeam(client, flags);
  await requireFeature(client, "versions");
  const videos: VideoPage["videos"] = [];
  for (let cursor: string | null = ""; cursor !== null; ) {
    const page: VideoPage = await client.videos.list({
      teamId,
      q: String(flags.search ?? ""),
      limit: 200,
      cursor,
    });
    videos.push(...page.videos);
    cursor = page.nextCursor;
  }
  const titles = new Map(
    (await client.collections.list({ teamId })).map(({ collectionId, title }) => [collectionId, title]),
  );
  const describe = (video: (typeof videos)[number]): Line => [
    video.videoId,
    video.title,
    `version ${video.version}`,
    video.status,
    video.kind === "video" ? null : (video.kind ?? null),
    video.collectionId && `in ${titles.get(video.collectionId)}`,
  ];
  console.log(formatList(videos, describe, flags, "No videos were found."));
}

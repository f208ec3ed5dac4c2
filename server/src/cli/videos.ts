import type { VideoPage } from "@reelpass/shared/api";
import type { FlagValues } from "./command.ts";
import { chooseTeam, requireFeature, signedInClient } from "./credentials.ts";
import { sanitize } from "./links.ts";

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
  const lines = videos.map(({ videoId, title, version, status, collectionId }) => {
    const details = [`version ${version}`, status, collectionId && `in ${titles.get(collectionId)}`];
    return `${videoId}  ${sanitize(`${title}: ${details.filter(Boolean).join(", ")}`)}`;
  });
  console.log(flags.json ? JSON.stringify(videos) : lines.join("\n") || "No videos were found.");
}

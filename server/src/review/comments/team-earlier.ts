// A version's earlier threads and its changes, as the team gets them.

import type { TeamComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { type EarlierThread, earlierThreads, mapsNeeded } from "@reelpass/shared/rounds/earlier-threads";
import { toThreadsWithDeleted } from "@reelpass/shared/threads";
import { readVersionsOf } from "../../media/catalog/stacks.ts";
import { readMap, readMaps } from "../../media/catalog/wanted-maps.ts";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { readTeamComments } from "./team-comments.ts";

/** Reads the map from another version, by default the one before. A first version has none. */
export async function describeChanges(needs: TeamWriter, video: VideoRow, fromVideoId: string | undefined) {
  const versions = await readVersionsOf(needs.database.sql, video);
  const position = versions.findIndex(({ videoId }) => videoId === video.id);
  const from = fromVideoId ? versions.find(({ videoId }) => videoId === fromVideoId) : versions[position - 1];
  if (fromVideoId && (!from || fromVideoId === video.id)) {
    throw new InputError("from must be another version of this video");
  }
  if (!from || position < 0) {
    return { status: "unavailable" as const, spans: [], from: null };
  }
  const { videoId, version } = from;
  return { ...(await readMap(needs, video, videoId)), from: { videoId, version } };
}

/** Lists the threads of the versions before this one, each with its place. A version in the trash has none. */
export async function listEarlierThreads(
  needs: TeamWriter,
  member: Member,
  video: VideoRow,
): Promise<EarlierThread<TeamComment & { isMine: boolean }>[]> {
  const stack = await readVersionsOf(needs.database.sql, video);
  const position = stack.findIndex(({ videoId }) => videoId === video.id);
  const versions = [];
  for (const { videoId, version, kind } of position > 0 ? stack.slice(0, position + 1) : []) {
    const comments = await readTeamComments(needs, member, videoId);
    versions.push({ videoId, version, kind, threads: toThreadsWithDeleted(comments) });
  }
  return earlierThreads(versions, await readMaps(needs, video, mapsNeeded(versions)));
}

import { readWithVersions } from "@reelpass/client/store/stacks.ts";
import { findInAnyTeam, readVideos } from "@reelpass/client/store/videos.ts";
import { useLiveQuery } from "dexie-react-hooks";

export const useVideos = (teamId: string) => useLiveQuery(async () => readVideos(teamId), [teamId]);

export const useVideoWithVersions = (teamId: string, id: string) =>
  useLiveQuery(async () => readWithVersions(teamId, id), [teamId, id]);

/** Returns null while loading, and undefined if no team has the video. */
export function useVideoInAnyTeam(id: string) {
  const found = useLiveQuery(async () => ({ id, video: await findInAnyTeam(id) }), [id]);
  return found?.id === id ? found.video : null;
}

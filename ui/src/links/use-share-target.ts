import { readCollection } from "@reelpass/client/store/collections.ts";
import { type Collection, isListed, type Link, type Video } from "@reelpass/client/store/database.ts";
import { readWithVersions } from "@reelpass/client/store/stacks.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useWorkspace } from "../workspace/workspace.ts";

export type ShareTarget = { videoId: string } | { collectionId: string };

export interface Shared {
  target: Video | Collection;
  /** Oldest first. Empty for a collection. */
  versions: Video[];
}

export const targetOfLink = ({ value }: Link): ShareTarget =>
  value.showsCollection ? { collectionId: value.videoId } : { videoId: value.videoId };

async function readShared(teamId: string, wanted: ShareTarget): Promise<Shared | null> {
  if ("collectionId" in wanted) {
    const collection = await readCollection(teamId, wanted.collectionId);
    return isListed(collection) ? { target: collection, versions: [] } : null;
  }
  const { video, versions } = await readWithVersions(teamId, wanted.videoId);
  return isListed(video) ? { target: video, versions } : null;
}

/** Reads a video with its versions, or a collection. Undefined while loading, and null if it is not in the library. */
export function useShareTarget(wanted: ShareTarget): Shared | null | undefined {
  const teamId = useWorkspace().team.id;
  return useLiveQuery(() => readShared(teamId, wanted), [teamId, JSON.stringify(wanted)]);
}

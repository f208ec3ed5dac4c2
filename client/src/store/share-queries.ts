import { readLinks } from "./sharing.ts";
import { readCollectionOf, readStack } from "./stacks.ts";
import { readVideosBy } from "./videos.ts";

/** The queries that find out how a video has been shared. `directShareQueries` answers them without Dexie. */
export const shareQueries = {
  readVideosBy,
  readStack,
  readCollectionOf,
  readLinks: (teamId: string, targetId: string) => readLinks(teamId, targetId),
};

export type ShareQueries = typeof shareQueries;

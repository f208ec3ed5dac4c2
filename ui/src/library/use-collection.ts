import { readCollection } from "@reelpass/client/store/collections.ts";
import { useLiveQuery } from "dexie-react-hooks";

/** Returns null while loading, and undefined if the team has no such collection. */
export const useCollection = (teamId: string, id: string) =>
  useLiveQuery(() => readCollection(teamId, id), [teamId, id], null);

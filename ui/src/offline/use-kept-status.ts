import { type KeptStatus, readKeptStatus } from "@reelpass/client/kept/status.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useKeeping } from "./keeping.tsx";

export interface KeptVersions {
  /** The state of the version that was asked about. Undefined if it is not kept. */
  own?: KeptStatus;
  /** If that one does not play offline: the newest of its other versions that does. */
  other?: KeptStatus;
}

async function readKeptVersions(videoId: string, versions: { id: string }[]): Promise<KeptVersions> {
  const own = await readKeptStatus(videoId);
  const others = own?.isPlayable ? [] : versions.filter(({ id }) => id !== videoId);
  const statuses = await Promise.all(others.map(({ id }) => readKeptStatus(id)));
  return { own, other: statuses.findLast((status) => status?.isPlayable) };
}

/** Follows what is kept of a version and its stack. Undefined while that is read, and where nothing at all is kept. */
export function useKeptStatus(videoId: string, versions: { id: string }[] = []): KeptVersions | undefined {
  const { hasChoices } = useKeeping();
  return useLiveQuery(
    () => (hasChoices ? readKeptVersions(videoId, versions) : undefined),
    [hasChoices, videoId, versions.map(({ id }) => id).join()],
  );
}

import { canBeMatched, readCutMaps, requestCutMap } from "@reelpass/client/store/cut-maps.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import type { RequestError } from "@reelpass/shared/http-client";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { SECOND } from "@reelpass/shared/time";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { useWorkspace } from "../workspace/workspace.ts";

const RETRY_DELAY = 5 * SECOND;

/**
 * Follows the maps from `sources` to `video`, by the source's id. Undefined while they are read. Each one that is not
 * ready is requested once, when the server can be reached and has heard of both videos.
 */
export function useCutMaps(sources: Video[], video: Video): Map<string, CutMap> | undefined {
  const { session, team } = useWorkspace();
  const key = [video, ...sources].map((each) => `${each.id} ${canBeMatched(session, each)}`).join();
  const read = useLiveQuery(async () => ({ key, maps: await readCutMaps(sources, video, session) }), [key]);
  const maps = read?.key === key ? read.maps : undefined;
  const [requested] = useState(() => new Set<string>());
  const [retries, setRetries] = useState(0);
  const wanted = sources.filter(
    (from) =>
      maps &&
      team.connection === "online" &&
      maps.get(from.id)?.status !== "ready" &&
      canBeMatched(session, from, video) &&
      from.waiting.length + video.waiting.length === 0,
  );

  useEffect(() => {
    for (const from of wanted) {
      const pair = `${from.id} ${video.id}`;
      if (!requested.has(pair)) {
        requested.add(pair);
        requestCutMap(from, video).catch((error: RequestError) => {
          console.warn("The changes between two versions could not be requested", error);
          if (error.isTemporary) {
            setTimeout(() => requested.delete(pair) && setRetries((count) => count + 1), RETRY_DELAY);
          }
        });
      }
    }
  }, [video.id, wanted.map(({ id }) => id).join(), retries]);
  return maps;
}

import { RequestError } from "@reelpass/shared/http-client";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { useEffect, useState } from "react";

/** Loads the map from the version `fromId` to the later version `videoId`. */
export type LoadMap = (videoId: string, fromId: string) => Promise<CutMap>;

/** In milliseconds. */
const POLL_DELAY = { first: 1000, longest: 15_000, growth: 1.5 };
const PENDING: CutMap = { status: "pending", spans: [] };
const UNAVAILABLE: CutMap = { status: "unavailable", spans: [] };

/** Loads a pair's map, and asks again for as long as it is pending. Undefined until the first answer. */
export function useCutMap(loadMap: LoadMap | undefined, videoId: string, fromId: string): CutMap | undefined {
  const key = `${videoId} ${fromId}`;
  const [answer, setAnswer] = useState<{ key: string; map: CutMap }>();
  useEffect(() => {
    if (!loadMap || videoId === fromId) {
      return;
    }
    let isWanted = true;
    let timer: ReturnType<typeof setTimeout>;
    const ask = async (delay: number) => {
      // A refusal is final: the server is too old, or the link does not allow it.
      const map = await loadMap(videoId, fromId).catch((error) =>
        error instanceof RequestError && !error.isTemporary ? UNAVAILABLE : PENDING,
      );
      if (isWanted) {
        setAnswer({ key, map });
        if (map.status === "pending") {
          timer = setTimeout(ask, delay, Math.min(POLL_DELAY.longest, delay * POLL_DELAY.growth));
        }
      }
    };
    void ask(POLL_DELAY.first);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [loadMap, videoId, fromId, key]);
  if (!loadMap) {
    return UNAVAILABLE;
  }
  return answer?.key === key ? answer.map : undefined;
}

import type { SharedVideo } from "@reelpass/shared/api";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import type { EarlierThread } from "@reelpass/shared/rounds/earlier-threads";
import { SECOND } from "@reelpass/shared/time";
import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { AskAsGuest } from "./guest.ts";
import { keepFresh } from "./keep-fresh.ts";

const ASK_AGAIN = 30 * SECOND;

/** Holds what `load` gives, and loads it again when `stamp` changes. Makes no request without `load`. */
function useFresh<Value>(load: (() => Promise<Value>) | false, stamp: string | null) {
  /** Set once a request has ended. It has no value while all have failed. */
  const [loaded, setLoaded] = useState<{ value?: Value }>();
  const fresh = useRef<ReturnType<typeof keepFresh>>(undefined);
  const refresh = useCallback(async () => fresh.current?.refresh(), []);
  useEffect(() => {
    if (!load) {
      return setLoaded(undefined);
    }
    fresh.current = keepFresh(
      load,
      (value) => setLoaded({ value }),
      () => setLoaded((before) => before ?? {}),
    );
    return fresh.current.stop;
  }, [load]);
  useEffect(() => void refresh(), [refresh, load, stamp]);
  return { value: load ? loaded?.value : undefined, isLoading: load && !loaded, refresh };
}

/** The threads of earlier versions, and the map from the version before, where the link shows them. */
export function useEarlier(ask: AskAsGuest, { earlierStamp, comments }: SharedVideo) {
  const showsEarlier = Boolean(earlierStamp);
  const showsThreads = showsEarlier && comments !== "off";
  const loadThreads = useMemo(
    () => showsThreads && (() => ask("GET", "/comments/earlier")),
    [ask, showsThreads],
  );
  const loadMap = useMemo(() => showsEarlier && (() => ask("GET", "/changes")), [ask, showsEarlier]);
  const {
    value: threads,
    isLoading,
    refresh: refreshThreads,
  } = useFresh<EarlierThread[]>(loadThreads, earlierStamp);
  const { value: map, refresh: refreshMap } = useFresh(loadMap, earlierStamp);
  const changes = useMemo(
    (): { map: CutMap; since: number } | undefined =>
      map?.from ? { map, since: map.from.version } : undefined,
    [map],
  );
  const refresh = useCallback(
    () => void Promise.all([refreshThreads(), refreshMap()]),
    [refreshThreads, refreshMap],
  );
  const isPending = map?.status === "pending" || threads?.some(({ place }) => place.state === "pending");
  useEffect(() => {
    // A server with a long queue starts a match only when it is asked again.
    const timer = isPending ? setInterval(refresh, ASK_AGAIN) : undefined;
    return () => clearInterval(timer);
  }, [isPending, refresh]);
  return { threads, isLoading, changes, refresh, refreshThreads };
}

import { useEffect, useEffectEvent, useState } from "react";

export type Loaded<Picture> = { status: "loading" | "missing" } | { status: "ready"; picture: Picture };

/** Loads a picture once for each `key`. Retries a failure when the device comes back online, or `loader` changes. */
export function usePicture<Picture>(
  key: string,
  load: ((signal: AbortSignal) => Promise<Picture>) | undefined,
  loader?: unknown,
): Loaded<Picture> {
  const [result, setResult] = useState<{ key: string; loader: unknown; loaded: Loaded<Picture> }>();
  const canLoad = load !== undefined;
  const start = useEffectEvent(async (signal: AbortSignal) => {
    const settle = (loaded: Loaded<Picture>) => signal.aborted || setResult({ key, loader, loaded });
    await load?.(signal).then(
      (picture) => settle({ status: "ready", picture }),
      () => settle({ status: "missing" }),
    );
  });
  const isCurrent = result?.key === key && (result.loaded.status === "ready" || result.loader === loader);
  const loaded = isCurrent ? result.loaded : undefined;
  const hasFailed = loaded?.status === "missing";
  const job = canLoad && loaded?.status !== "ready" && key;
  useEffect(() => {
    if (job) {
      const loading = new AbortController();
      const { signal } = loading;
      if (hasFailed) {
        addEventListener("online", () => setResult(undefined), { signal });
      } else {
        void start(signal);
      }
      return () => loading.abort();
    }
  }, [job, hasFailed, loader]);
  return canLoad ? (loaded ?? { status: "loading" }) : { status: "missing" };
}

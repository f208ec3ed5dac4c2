import { useEffect, useState } from "react";
import { useRetry } from "../use-retry.ts";

/** Fetches a waveform's peaks, and keeps trying until they come. */
export function usePeaks(url: string | undefined) {
  const [peaks, setPeaks] = useState<Uint8Array>();
  const { attempt, hasFailed, fail } = useRetry();
  useEffect(() => {
    if (!url) {
      return;
    }
    const loading = new AbortController();
    const { signal } = loading;
    fetch(url, { signal })
      .then(async (response) =>
        response.ok ? setPeaks(new Uint8Array(await response.arrayBuffer())) : fail(),
      )
      .catch(() => signal.aborted || fail());
    return () => loading.abort();
  }, [url, attempt]);
  return { peaks, hasFailed: hasFailed && !peaks };
}

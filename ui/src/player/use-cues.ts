import type { Cue } from "@reelpass/shared/cues";
import { readWebVtt } from "@reelpass/shared/read-webvtt";
import { useEffect, useState } from "react";

const RETRY_DELAY = 3000;

async function fetchCues(url: string, signal: AbortSignal): Promise<Cue[]> {
  const response = await fetch(url, { signal });
  if (!response.ok) {
    throw new Error(`The server answered ${response.status}.`);
  }
  return readWebVtt(await response.text());
}

/** Fetches a caption file once it is wanted, and keeps trying until it has it. */
export function useCues(url: string | undefined, isWanted: boolean): { cues?: Cue[]; hasFailed: boolean } {
  const [answer, setAnswer] = useState<{ url: string; cues?: Cue[] }>();
  const current = answer?.url === url ? answer : undefined;
  const missingUrl = isWanted && !current?.cues ? url : undefined;

  useEffect(() => {
    const ended = new AbortController();
    async function load(): Promise<void> {
      if (missingUrl && !ended.signal.aborted) {
        // Every failure shows the same notice, and the next try may pass.
        const cues = await fetchCues(missingUrl, ended.signal).catch(() => undefined);
        if (!ended.signal.aborted) {
          setAnswer({ url: missingUrl, cues });
        }
        if (!cues) {
          setTimeout(load, RETRY_DELAY);
        }
      }
    }
    void load();
    return () => ended.abort();
  }, [missingUrl]);
  return { cues: current?.cues, hasFailed: current !== undefined && !current.cues };
}

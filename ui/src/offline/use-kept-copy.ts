import { type OpenKept, openKept, readKeptStamp } from "@reelpass/client/kept/open-kept.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { urlsOf } from "../player/sources.ts";
import type { Copy } from "./choose-sources.ts";

/** Opens a kept copy. One that cannot be read counts as none, so that the server's sources still play. */
export function tryToOpen(videoId: string): Promise<OpenKept | undefined> {
  return openKept(videoId).catch((error) => void console.warn("A kept video could not be opened", error));
}

export function releaseAll(opened: OpenKept[]): void {
  for (const copy of opened.splice(0)) {
    copy.release();
  }
}

/** Follows a version's kept copy as it is finished, replaced or removed. Null until it is known whether there is one. */
export function useKeptCopy(videoId: string): Copy | undefined | null {
  const stamp = useLiveQuery(() => readKeptStamp(videoId), [videoId], null);
  const [copy, setCopy] = useState<Copy | undefined | null>(null);
  // A replaced copy stays open, since the player may still be on it.
  const [opened] = useState<OpenKept[]>([]);
  useEffect(() => () => releaseAll(opened), [opened]);
  useEffect(() => {
    let isWanted = true;
    function show(next: OpenKept | undefined): void {
      if (!isWanted) {
        next?.release();
      } else if (next) {
        setCopy({ ...next, replacedUrls: opened.flatMap(({ playback }) => urlsOf(playback)) });
        opened.push(next);
      } else {
        setCopy(undefined);
        releaseAll(opened);
      }
    }
    if (stamp) {
      void tryToOpen(videoId).then(show);
    } else if (stamp === undefined) {
      show(undefined);
    }
    return () => {
      isWanted = false;
    };
  }, [videoId, stamp, opened]);
  return copy;
}

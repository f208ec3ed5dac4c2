import { contentKeyOfCopy } from "@reelpass/client/store/videos.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { SECOND } from "@reelpass/shared/time";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { readContentKey } from "../../capture/check-source.ts";
import type { FoundVideo } from "../../capture/find-videos.ts";
import { usePreviousShares } from "../popup/use-previous-shares.ts";
import { type CutMatch, matchCut } from "./match-cut.ts";

/** How long the comments wait for the page's file to be compared. After that its length decides, until it has been. */
const COMPARE_TIMEOUT = 3 * SECOND;

/** By playback, so that coming back to a tab does not download its file again. */
const pageKeys = new Map<string, string>();

/** Reads the content key of the page's file, once it is wanted. Undefined until then, and while that takes its time. */
function usePageKey(
  { source }: FoundVideo,
  playbackId: string,
  isWanted: boolean,
): { key?: string } | undefined {
  const { maxVideoBytes } = useWorkspace().session;
  const [read, setRead] = useState<{ key?: string } | undefined>(
    pageKeys.has(playbackId) ? { key: pageKeys.get(playbackId) } : undefined,
  );
  const file = source?.kind === "address" || source?.kind === "element" ? source : undefined;
  useEffect(() => {
    if (isWanted && file && !pageKeys.has(playbackId)) {
      const timer = setTimeout(() => setRead((before) => before ?? {}), COMPARE_TIMEOUT);
      void readContentKey(file, maxVideoBytes).then((key) => {
        if (key) {
          pageKeys.set(playbackId, key);
        }
        setRead({ key });
      });
      return () => clearTimeout(timer);
    }
  }, [isWanted]);
  return file ? read : {};
}

/**
 * Follows which of the team's videos the page plays, with that video's versions. Undefined until it is first known.
 * `savedId` is a copy that was just made of this very player.
 */
export function useCutMatch(
  found: FoundVideo,
  playbackId: string,
  isAlone: boolean,
  savedId: string | undefined,
) {
  const previous = usePreviousShares(found, isAlone);
  const { related, stacks, sourceKey } = previous;
  const stored = useLiveQuery(async () => {
    const entries = related.map(async (video) => [video.id, await contentKeyOfCopy(video)] as const);
    return { related, byVideoId: new Map(await Promise.all(entries)) };
  }, [related]);
  const byVideoId = stored?.byVideoId ?? new Map<string, undefined>();
  const hasKeys = [...byVideoId.values()].some(Boolean);
  const page = usePageKey(found, playbackId, hasKeys && !savedId);
  const [isKnown, setIsKnown] = useState(false);
  if (!isKnown && sourceKey === found.sourceKey && stored?.related === related && (page || !hasKeys)) {
    setIsKnown(true);
  }
  const saved = related.find(({ id }) => id === savedId);
  const match: CutMatch = saved
    ? { kind: "same", video: saved }
    : matchCut(found, previous, { page: page?.key, byVideoId });
  const stackId = match.video && stackIdOf(match.video);
  const stack = stacks.find(({ versions }) => versions.some((each) => stackIdOf(each) === stackId));
  return isKnown ? { match, versions: stack?.versions ?? [] } : undefined;
}

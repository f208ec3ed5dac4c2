import { updateSession } from "@reelpass/client/store/session.ts";
import type { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { contentKeyOfCopy, readCopies } from "@reelpass/client/store/videos.ts";
import { SECOND } from "@reelpass/shared/time";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useEffect, useRef, useState } from "react";
import { browser } from "wxt/browser";
import { findSourceError, readContentKey } from "../../capture/check-source.ts";
import { earlyErrors, earlyKeys, takeEarly } from "./early-checks.ts";
import { findEmbedProblem } from "./find-embed-problem.ts";
import type { Found } from "./found.ts";

// "Copied" is said only of a link that can work. The source is tried when the popup opens, so that the
// click knows whether it must ask for permission, and whether the team has these very bytes already.

/** How long a click waits for the check. After that it makes its link and a new copy, unless an error is known. */
const CLICK_TIMEOUT = 3 * SECOND;

function withFallback<Result>(work: Promise<Result>, otherwise: Result): Promise<Result> {
  return Promise.race([
    work,
    new Promise<Result>((resolve) => setTimeout(resolve, CLICK_TIMEOUT, otherwise)),
  ]);
}

export function useSourceCheck({ source, sourceKey, elementSource, contentKey }: Found) {
  const { session, team, canEdit } = useWorkspace();
  /** Undefined until the check has finished. */
  const [sourceError, setObstacle] = useState<TransferError | null>();
  /** How the source's bytes compare with the team's copies of it, once that is known. */
  const [bytes, setBytes] = useState<"same" | "changed">();
  /** The copies that have the source's current bytes. */
  const [sameIds, setSameIds] = useState<string[]>([]);
  /** Whether the comparison has ended, or has taken too long to wait for. */
  const [isCompared, setIsCompared] = useState(false);
  const checking = useRef<Promise<TransferError | null>>(Promise.resolve(null));
  const keyReading = useRef<Promise<string | undefined>>(undefined);
  const pageSource = source?.kind === "address" || source?.kind === "element" ? source : undefined;

  function check(): Promise<TransferError | null> {
    if (pageSource) {
      checking.current =
        takeEarly(earlyErrors, pageSource) ?? findSourceError(pageSource, session.maxVideoBytes);
    } else if (source?.kind === "embed" && team.connection !== "offline") {
      checking.current = findEmbedProblem(session.serverUrl, source);
    } else {
      checking.current = Promise.resolve(null);
    }
    void checking.current.then(setObstacle);
    return checking.current;
  }

  /** Reads the source's content key, but only if one of the team's copies has a key to compare with. */
  async function readKey(): Promise<string | undefined> {
    const copies = await readCopies(team.id, sourceKey);
    const keyOfEach = await Promise.all(copies.map(contentKeyOfCopy));
    const keys = keyOfEach.filter(Boolean);
    const key =
      pageSource && keys.length > 0
        ? await (takeEarly(earlyKeys, pageSource) ?? readContentKey(pageSource, session.maxVideoBytes))
        : contentKey;
    setBytes(key === undefined || keys.length === 0 ? undefined : keys.includes(key) ? "same" : "changed");
    setSameIds(copies.filter((_, index) => key && keyOfEach[index] === key).map(({ id }) => id));
    return key;
  }

  const sourceName = JSON.stringify(source);
  useEffect(() => {
    setObstacle(undefined);
    if (canEdit) {
      void check();
      keyReading.current = readKey();
      void withFallback(keyReading.current, undefined).then(() => setIsCompared(true));
    }
  }, [sourceName, canEdit]);

  async function requestPermission(origins: string[]): Promise<void> {
    // Before any await: Firefox asks only in the same turn as the click.
    const requesting = browser.permissions.request({ origins });
    const saving = updateSession({
      wasOfferedAllSites: true,
      shareOnGrant: { source: elementSource ?? "", origins, at: Date.now() },
    });
    const isGranted = await requesting.finally(() =>
      saving.then(() => updateSession({ shareOnGrant: null })),
    );
    if (!isGranted) {
      throw new Error("Without that permission it cannot be copied, so no link was made.");
    }
  }

  return {
    sourceError,
    bytes,
    sameIds,
    isCompared,
    /** Requests any missing permission and checks again. Call it directly from a click. False if an error remains. */
    async resolveSourceError(origins?: string[]): Promise<boolean> {
      const found = sourceError === undefined ? await withFallback(checking.current, null) : sourceError;
      if (found?.recovery.origins) {
        await requestPermission(origins ?? found.recovery.origins);
        keyReading.current = undefined;
      } else if (!sourceError) {
        return !found;
      }
      // A known error stands until a check clears it. Only a granted permission is taken to have cured it.
      return !(await withFallback(check(), found?.recovery.origins ? null : found));
    },
    /** Returns the source's current content key. Only the first link may use the key read when the popup opened. */
    takeContentKey(): Promise<string | undefined> {
      const reading = keyReading.current ?? readKey();
      keyReading.current = undefined;

      return withFallback(reading, undefined);
    },
  };
}

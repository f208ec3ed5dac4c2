import { useCallback, useState } from "react";
import { useRetry } from "../use-retry.ts";

/** The server's answer for a page that it cannot draw. Asking again would get the same. */
const CANNOT_DRAW = 422;

/** Loads a picture into the <img> that gets `ref`, with `attempt` as its key. Retries all but a refusal to draw. */
export function usePictureLoad(url: string, onRetry?: () => void) {
  const { attempt, hasFailed, fail } = useRetry();
  const [outcome, setOutcome] = useState<"loaded" | "cannotDraw">();
  // A removed <img> goes on loading, so pages that were flicked past would be drawn before the one on show.
  const ref = useCallback(
    (image: HTMLImageElement) => {
      image.src = url;
      return () => image.removeAttribute("src");
    },
    [url],
  );

  async function onError(): Promise<void> {
    // An <img> does not tell its status. With no answer at all, the line is down.
    const response = await fetch(url).catch(() => undefined);
    if (response?.status === CANNOT_DRAW) {
      setOutcome("cannotDraw");
    } else {
      fail();
      onRetry?.();
    }
  }

  const state = outcome ?? (hasFailed ? "failed" : "preparing");
  return { ref, attempt, state, onError, onLoad: () => setOutcome("loaded") } as const;
}

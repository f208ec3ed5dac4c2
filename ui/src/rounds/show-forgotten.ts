// Asks a video's page, open already or about to open, to list its forgotten comments. A filter is not in the address.
import { useEffect, useEffectEvent } from "react";

const requests = new EventTarget();
let wantedId: string | undefined;

export function showForgotten(videoId: string): void {
  wantedId = videoId;
  requests.dispatchEvent(new Event("request"));
}

/** Calls `onRequest` once for each request that names this video. */
export function useForgottenRequests(videoId: string, onRequest: () => void): void {
  const answer = useEffectEvent(onRequest);
  useEffect(() => {
    function check(): void {
      if (wantedId === videoId) {
        wantedId = undefined;
        answer();
      }
    }
    check();
    requests.addEventListener("request", check);
    return () => requests.removeEventListener("request", check);
  }, [videoId]);
}

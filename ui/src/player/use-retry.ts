import { SECOND } from "@reelpass/shared/time";
import { useEffect, useState } from "react";

const FIRST_DELAY = SECOND;
const LONGEST_DELAY = 15 * SECOND;

/** Counts the attempts at a request. After `fail`, the next is due with backoff, or as soon as the device is online. */
export function useRetry() {
  const [attempt, setAttempt] = useState(0);
  const [failedAttempt, setFailedAttempt] = useState<number>();
  useEffect(() => {
    if (failedAttempt !== attempt) {
      return;
    }
    const next = () => setAttempt(attempt + 1);
    const timer = setTimeout(next, Math.min(LONGEST_DELAY, FIRST_DELAY * 2 ** attempt));
    addEventListener("online", next);
    return () => {
      clearTimeout(timer);
      removeEventListener("online", next);
    };
  }, [attempt, failedAttempt]);
  return { attempt, hasFailed: failedAttempt !== undefined, fail: () => setFailedAttempt(attempt) };
}

import { createDeferred } from "@reelpass/client/deferred.ts";
import { createEmitter } from "@reelpass/client/emitter.ts";
import { type EngineLink, scoped } from "@reelpass/client/platform.ts";
import { SECOND } from "@reelpass/shared/time";

// All of a browser's tabs share one engine, and so one connection. Every action is written to IndexedDB
// first, so when the tab that runs it goes, the next carries on and nothing is lost.

const NAME = scoped("reelpass-engine");
const CHECK_INTERVAL = 2 * SECOND;
/**
 * A phone freezes a tab in the background, lock and all. Plain HTTP has no locks, so there a missing reply is the
 * only signal.
 */
const SILENCE = navigator.locks ? 5 * SECOND : SECOND;

type Message = { type: "ask" } | { type: "running"; since: number };

export function shareEngine(start: () => Promise<void>): EngineLink {
  const channel = new BroadcastChannel(NAME);
  const { emit, subscribe } = createEmitter();
  const firstRun = createDeferred();
  const waiting = new AbortController();
  let isRunning = false;
  let leadingSince: number | undefined;
  let silence: ReturnType<typeof setTimeout> | undefined;

  const post = (message: Message) => channel.postMessage(message);

  function markRunning(): void {
    clearTimeout(silence);
    silence = undefined;
    isRunning = true;
    firstRun.resolve();
    emit();
  }

  /** Runs the engine in this tab. Never resolves, so the lock is held for as long as the tab lives. */
  async function lead(): Promise<never> {
    leadingSince = performance.timeOrigin + performance.now();
    post({ type: "running", since: leadingSince });
    clearTimeout(silence);
    await start();
    markRunning();
    return new Promise(() => undefined);
  }

  /** Gives up leadership by reloading, since an engine ends only with its page. */
  function stepDown(error?: Error): void {
    if (error && error.name !== "AbortError") {
      console.error("The library could not start syncing", error);
    } else if (leadingSince !== undefined) {
      dispatchEvent(new Event("steppingdown"));
      location.reload();
    }
  }

  function takeOver(): void {
    silence = undefined;
    // A tab that was itself asleep has not given the others time to answer.
    if (leadingSince === undefined && !document.hidden) {
      waiting.abort();
      (navigator.locks?.request(NAME, { steal: true }, lead) ?? lead()).catch(stepDown);
    }
  }

  function check(): void {
    if (leadingSince === undefined && (!document.hidden || !isRunning)) {
      post({ type: "ask" });
      silence ??= setTimeout(takeOver, SILENCE);
    }
  }

  channel.onmessage = ({ data }: MessageEvent<Message>) => {
    if (leadingSince === undefined) {
      void (data.type === "running" && markRunning());
    } else if (data.type === "running" && data.since > leadingSince) {
      stepDown();
    } else {
      post({ type: "running", since: leadingSince });
    }
  };
  navigator.locks
    ?.request(NAME, { signal: waiting.signal }, lead)
    .catch((error) => waiting.signal.aborted || stepDown(error));
  setInterval(check, CHECK_INTERVAL);
  document.addEventListener("visibilitychange", check);
  check();

  return {
    wake: () => firstRun.promise,
    isRunning: () => isRunning,
    isHere: () => leadingSince !== undefined,
    subscribe,
  };
}

// A page's service worker answers only the page's own scripts: the browser sends an extension's requests past it.
// So a few lines run in the page's world, and fetch for the injected script. They learn nothing but the page's own URLs.

import type { ResponseHead } from "./agent-protocol.ts";

export const BRIDGE_NAME = "reelpass-fetch";

interface BridgeRequest {
  name: string;
  url: string;
  range: string | null;
}

type BridgeReply = (ResponseHead & { body: ReadableStream<Uint8Array> | null }) | null;

/**
 * Holds or releases the page's end, which runs while it is held. False if no service worker controls the page. It is
 * injected as text, so it can use no import.
 */
export function holdBridge(name: string, change: "hold" | "release"): boolean {
  if (change === "hold" && !navigator.serviceWorker?.controller) {
    return false;
  }
  const isRunning = !dispatchEvent(new Event(`${name}-${change}`, { cancelable: true }));
  if (isRunning || change === "release") {
    return true;
  }
  // A holder that is closed halfway never releases it.
  const IDLE_TIMEOUT = 15_000;
  const ended = new AbortController();
  const { signal } = ended;
  let holders = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function count(added: number, event?: Event): void {
    event?.preventDefault();
    holders += added;
    clearTimeout(timer);
    if (holders > 0) {
      timer = setTimeout(() => ended.abort(), IDLE_TIMEOUT);
    } else {
      ended.abort();
    }
  }

  async function answer({ source, data, ports: [port] }: MessageEvent<BridgeRequest | null>): Promise<void> {
    // Another frame must not be able to fetch as this page.
    if (source !== window || data?.name !== name || !port) {
      return;
    }
    count(0);
    try {
      const { status, url, headers, body } = await fetch(data.url, {
        headers: data.range ? { range: data.range } : {},
      });
      port.postMessage({ status, url, headers: [...headers], body }, body ? [body] : []);
    } catch {
      // The other end reports the failure.
      port.postMessage(null);
    }
  }

  addEventListener(name, (probe) => count(0, probe), { signal });
  addEventListener(`${name}-hold`, (event) => count(1, event), { signal });
  addEventListener(`${name}-release`, (event) => count(-1, event), { signal });
  addEventListener("message", answer, { signal });
  count(1);
  return true;
}

export function hasBridge(): boolean {
  return !dispatchEvent(new Event(BRIDGE_NAME, { cancelable: true }));
}

/** Fetches as the page's own script would. Cancelling the body ends the request. */
export function fetchOverBridge(url: string, range: string | null, signal: AbortSignal): Promise<Response> {
  return new Promise((resolve, reject) => {
    const { port1, port2 } = new MessageChannel();
    signal.addEventListener("abort", () => reject(signal.reason));
    port1.onmessage = ({ data }: MessageEvent<BridgeReply>) => {
      port1.close();
      if (!data || signal.aborted) {
        void data?.body?.cancel();
        return reject(new TypeError("The page could not fetch it"));
      }
      const body = data.body?.pipeThrough(new TransformStream(), { signal });
      resolve(Object.defineProperty(new Response(body, data), "url", { value: data.url || url }));
    };
    postMessage({ name: BRIDGE_NAME, url, range } satisfies BridgeRequest, "*", [port2]);
  });
}

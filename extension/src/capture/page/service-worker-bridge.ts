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

/** Starts the page's end, if a service worker controls the page. It is injected as text, so it can use no import. */
export function startBridge(name: string): boolean {
  if (!navigator.serviceWorker?.controller) {
    return false;
  }
  const isRunning = !dispatchEvent(new Event(name, { cancelable: true }));
  if (!isRunning) {
    addEventListener(name, (probe) => probe.preventDefault());
    addEventListener(
      "message",
      async ({ source, data, ports: [port] }: MessageEvent<BridgeRequest | null>) => {
        // Another frame must not be able to fetch as this page.
        if (source !== window || data?.name !== name || !port) {
          return;
        }
        try {
          const { status, url, headers, body } = await fetch(data.url, {
            headers: data.range ? { range: data.range } : {},
          });
          port.postMessage({ status, url, headers: [...headers], body }, body ? [body] : []);
        } catch {
          // The other end reports the failure.
          port.postMessage(null);
        }
      },
    );
  }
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

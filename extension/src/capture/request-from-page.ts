import type { Frame } from "@reelpass/client/store/transfer.ts";
import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { decodeBase64 } from "@reelpass/client/transfer/decode-base64.ts";
import { browser } from "wxt/browser";
import { AGENT_PORT, type AgentRequest, type FromAgent, type ToAgent } from "./page/agent-protocol.ts";
import { withUrl } from "./with-url.ts";

export class PageGoneError extends TransferError {
  constructor() {
    super("The page was closed before its video was copied. Open the page and try again from there.");
  }
}

/** Sends a request through the page's injected script, and returns its reply as a streaming Response. */
export function requestFromPage(
  { tabId, frameId }: Frame,
  request: AgentRequest,
  options: { signal: AbortSignal; stopSignal?: AbortSignal; onSeconds?(seconds: number): void },
): Promise<Response> {
  return new Promise((resolve, reject) => {
    options.signal.throwIfAborted();
    const port = browser.tabs.connect(tabId, { name: AGENT_PORT, frameId });
    const ended = new AbortController();
    const post = (message: ToAgent) => void (ended.signal.aborted || port.postMessage(message));
    let output: ReadableStreamDefaultController<Uint8Array>;
    const body = new ReadableStream<Uint8Array>(
      {
        start(controller) {
          output = controller;
        },
        pull: () => post({ type: "more" }),
        cancel: end,
      },
      { highWaterMark: 0 },
    );

    function end(): void {
      ended.abort();
      port.disconnect();
    }

    function fail(error: unknown): void {
      end();
      reject(error);
      output.error(error);
    }

    port.onMessage.addListener((message: FromAgent) => {
      if (message.type === "head") {
        resolve(
          withUrl(new Response([204, 205, 304].includes(message.status) ? null : body, message), message.url),
        );
      } else if (message.type === "bytes") {
        options.onSeconds?.(message.seconds ?? 0);
        output.enqueue(decodeBase64(message.base64));
      } else if (message.type === "end") {
        end();
        output.close();
      } else {
        fail(new TransferError(message.message, { isTemporary: request.type === "fetch" }));
      }
    });
    port.onDisconnect.addListener(() => {
      void browser.runtime.lastError;
      fail(new PageGoneError());
    });
    options.signal.addEventListener("abort", () => fail(options.signal.reason), { signal: ended.signal });
    options.stopSignal?.addEventListener("abort", () => post({ type: "stop" }), { signal: ended.signal });
    post(request);
  });
}

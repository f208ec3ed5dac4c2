import { chunksOf } from "@reelpass/client/transfer/read-body.ts";
import type { Browser } from "wxt/browser";
import type { AgentRequest, FromAgent, ResponseHead, ToAgent } from "./agent-protocol.ts";
import { elementWithId, videoWithId } from "./elements.ts";
import { readImage } from "./find-image.ts";
import { pageFetch } from "./page-fetch.ts";
import { type Piece, record } from "./record.ts";
import { fetchOverBridge } from "./service-worker-bridge.ts";

const PIECE_BYTES = 1024 * 1024;

function toBase64(bytes: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*;base64,|^data:$/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(bytes);
  });
}

async function* bodyOf(response: Response): AsyncGenerator<Piece, void> {
  for await (const piece of chunksOf(response)) {
    yield { bytes: new Blob([piece]) };
  }
}

async function* splitIntoSmallPieces(pieces: AsyncIterable<Piece>): AsyncGenerator<Piece, void> {
  for await (const { bytes, seconds } of pieces) {
    for (let start = 0; start < bytes.size; start += PIECE_BYTES) {
      yield { bytes: bytes.slice(start, start + PIECE_BYTES), seconds };
    }
  }
}

async function readElement(id: string): Promise<Response> {
  const element = elementWithId(id);
  if (element instanceof HTMLImageElement) {
    const bytes = await readImage(element);
    return new Response(bytes, { headers: { "content-length": String(bytes.size) } });
  }
  return fetch(videoWithId(id).currentSrc);
}

function fetchFor({ url, range, usesBridge }: AgentRequest & { type: "fetch" }, signal: AbortSignal) {
  // A player always asks for a range, and a service worker may answer nothing else.
  return usesBridge
    ? fetchOverBridge(url, range ?? "bytes=0-", signal)
    : pageFetch(url, { signal, headers: range ? { range } : {} });
}

async function open(
  request: AgentRequest,
  signal: AbortSignal,
): Promise<{ head: ResponseHead; pieces: AsyncGenerator<Piece, void> }> {
  if (request.type === "record") {
    const recording = await record(videoWithId(request.elementId), signal);
    return { head: { status: 200, url: "", headers: [] }, pieces: splitIntoSmallPieces(recording) };
  }
  const response = await (request.type === "read"
    ? readElement(request.elementId)
    : fetchFor(request, signal));
  const headers = [
    "content-length",
    "content-range",
    "content-encoding",
    "content-type",
    "etag",
    "last-modified",
  ].flatMap((name): ResponseHead["headers"] => {
    const value = response.headers.get(name);
    return value ? [[name, value]] : [];
  });
  return {
    head: { status: response.status, url: request.type === "fetch" ? response.url : "", headers },
    pieces: splitIntoSmallPieces(bodyOf(response)),
  };
}

/** Answers the one request that the worker sends on this port. */
export function serveWorker(port: Browser.runtime.Port): void {
  const stopper = new AbortController();
  let isConnected = true;
  let pieces: AsyncGenerator<Piece, void> | undefined;

  async function answer(message: Exclude<ToAgent, { type: "stop" }>): Promise<FromAgent> {
    if (message.type !== "more") {
      const opened = await open(message, stopper.signal);
      pieces = opened.pieces;
      return { type: "head", ...opened.head };
    }
    const piece = (await pieces?.next())?.value;
    return piece
      ? { type: "bytes", base64: await toBase64(piece.bytes), seconds: piece.seconds }
      : { type: "end" };
  }

  port.onMessage.addListener(async (message: ToAgent) => {
    if (message.type === "stop") {
      return stopper.abort();
    }
    const reply = await answer(message).catch((error: Error) => ({
      type: "error",
      message: error.name === "TypeError" ? "The source broke off before the video's end." : error.message,
    }));
    if (isConnected) {
      port.postMessage(reply);
    }
  });
  port.onDisconnect.addListener(() => {
    isConnected = false;
    stopper.abort();
    void pieces?.return();
  });
}

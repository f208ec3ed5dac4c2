// Some sites cap every response, and answer 206 with only the first part of what was asked for. A player asks again
// for the rest, and so does this.

import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { chunksOf } from "@reelpass/client/transfer/read-body.ts";
import type { SourceFetch } from "../streams/fetch-parts.ts";
import { withUrl } from "./with-url.ts";

export const RANGE_NOT_SATISFIABLE = 416;

/** A span of a file. `end` is exclusive, and infinite if it is not known. */
interface Span {
  start: number;
  end: number;
}

const orInfinite = (text: string | undefined, add = 0) =>
  text ? Number(text) + add : Number.POSITIVE_INFINITY;

function spanAskedBy(range: string | null | undefined): Span {
  const [, first = "0", last] = /^bytes=(\d+)-(\d*)$/.exec(range ?? "") ?? [];
  return { start: Number(first), end: orInfinite(last, 1) };
}

/** Reads which bytes a response holds. CORS may hide Content-Range, and they then start where they were asked to. */
function spanSentBy({ status, headers }: Response, askedStart: number): Span & { total: number } {
  const length = headers.get("content-length") ?? undefined;
  if (status !== 206) {
    return { start: 0, end: orInfinite(length), total: orInfinite(length) };
  }
  const [, first, last, total] = /(\d+)-(\d+)\/(\d+)?/.exec(headers.get("content-range") ?? "") ?? [];
  return first
    ? { start: Number(first), end: orInfinite(last, 1), total: orInfinite(total) }
    : { start: askedStart, end: orInfinite(length, askedStart), total: Number.POSITIVE_INFINITY };
}

/** Whether two responses are of one version of a file, as far as both say. */
function isSameFile(first: Response, second: Response): boolean {
  const stated = first.headers.has("etag") ? "etag" : "last-modified";
  const [one, other] = [first, second].map(({ headers }) => headers.get(stated));
  const totals = new Set([first, second].map((each) => spanSentBy(each, 0).total).filter(Number.isFinite));
  return (!one || !other || one === other) && totals.size < 2;
}

const onlyPart = () =>
  new TransferError("The source sent only part of the video, and will not send the rest.");

/** Yields the span's bytes, starting with those of the first response. Every request must bring new ones. */
async function* bytesOf(first: Response, { start, end }: Span, ask: (range: string) => Promise<Response>) {
  let offset = start;
  for (let response = first; ; ) {
    const before = offset;
    let position = spanSentBy(response, offset).start;
    if (position > offset) {
      void response.body?.cancel();
      throw onlyPart();
    }
    for await (const chunk of chunksOf(response)) {
      // A site that serves fixed blocks repeats bytes that are here already.
      const fresh = chunk.subarray(offset - position, end - position);
      position += chunk.length;
      offset += fresh.length;
      if (fresh.length > 0) {
        yield fresh;
      }
      if (offset === end) {
        return;
      }
    }
    if (offset === before) {
      throw onlyPart();
    }
    if (response.status !== 206) {
      return;
    }
    response = await ask(`bytes=${offset}-${Number.isFinite(end) ? end - 1 : ""}`);
    if (response.status === RANGE_NOT_SATISFIABLE) {
      void response.body?.cancel();
      // That is how a file of no stated size ends.
      if (Number.isFinite(spanSentBy(first, start).total)) {
        throw onlyPart();
      }
      return;
    }
    if (!isSameFile(first, response)) {
      void response.body?.cancel();
      throw new TransferError("The video changed while it was being copied.", { isTemporary: true });
    }
  }
}

function headersFor(first: Response, { start, end }: Span, total: number, isRanged: boolean): Headers {
  const headers = new Headers(first.headers);
  headers.delete("content-range");
  headers.delete("content-length");
  if (Number.isFinite(end)) {
    headers.set("content-length", String(end - start));
  }
  if (isRanged && Number.isFinite(total)) {
    headers.set("content-range", `bytes ${start}-${end - 1}/${total}`);
  }
  return headers;
}

/** Wraps a fetch so that each response holds all that was asked for. The rest is requested as the body is read. */
export function withWholeRanges(fetchOnce: SourceFetch): SourceFetch {
  return async (url, range, signal) => {
    const first = await fetchOnce(url, range, signal);
    const asked = spanAskedBy(range);
    const sent = spanSentBy(first, asked.start);
    const wanted = { start: asked.start, end: Math.min(asked.end, sent.total) };
    const isWhole = sent.start === wanted.start && sent.end === wanted.end;
    // With no end either asked for or stated, nothing would show that the site ignores ranges.
    const isUncountable = !Number.isFinite(asked.end) && !first.headers.has("content-range");
    if (first.status !== 206 || isWhole || isUncountable || first.headers.has("content-encoding")) {
      return first;
    }
    const chunks = bytesOf(first, wanted, (rest) => fetchOnce(url, rest, signal));
    const body = new ReadableStream<Uint8Array>(
      {
        async pull(controller) {
          const { value } = await chunks.next();
          return value ? controller.enqueue(value) : controller.close();
        },
        // A generator that never started has not locked the first body, and would leave it open.
        cancel: () => void (first.body?.locked ? chunks.return() : first.body?.cancel()),
      },
      { highWaterMark: 0 },
    );
    const headers = headersFor(first, wanted, sent.total, Boolean(range));
    return withUrl(new Response(body, { status: range ? 206 : 200, headers }), first.url);
  };
}

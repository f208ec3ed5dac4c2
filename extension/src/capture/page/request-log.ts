import { PLAYLIST_HINT } from "../../sources/playlist.ts";

// The browser's resource timing buffer stops at 250 entries. An observer sees every request made after it starts.

const BROWSER_LIMIT = 250;
const MAX_LOGGED_REQUESTS = 5000;

interface RequestLog {
  /** Maps each URL to its content type, ordered by its most recent request. */
  requests: Map<string, string>;
  /** False if requests may have been missed before the watch began. */
  isWhole: boolean;
}

declare global {
  var reelpassRequests: RequestLog | undefined;
}

function remember({ requests }: RequestLog, entries: PerformanceEntry[]): void {
  for (const { name, initiatorType, contentType = "" } of entries as (PerformanceResourceTiming & {
    contentType?: string;
  })[]) {
    if (/^https?:/.test(name) && ["fetch", "xmlhttprequest"].includes(initiatorType)) {
      requests.delete(name);
      requests.set(name, contentType);
    }
  }
  for (const [url, type] of requests) {
    if (requests.size <= MAX_LOGGED_REQUESTS) {
      break;
    }
    if (!PLAYLIST_HINT.test(`${url} ${type}`) || requests.size > 2 * MAX_LOGGED_REQUESTS) {
      requests.delete(url);
    }
  }
}

/** Starts logging the page's requests, once. The log stays in the page, and is read only when the user opens Reelpass. */
export function watchRequests(): RequestLog {
  if (!globalThis.reelpassRequests) {
    const entries = performance.getEntriesByType("resource");
    const log = { requests: new Map(), isWhole: entries.length < BROWSER_LIMIT };
    remember(log, entries);
    new PerformanceObserver((list) => remember(log, list.getEntries())).observe({ type: "resource" });
    globalThis.reelpassRequests = log;
  }
  return globalThis.reelpassRequests;
}

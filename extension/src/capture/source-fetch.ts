// Reads an address as the page would, by the least intrusive way that works: from the worker
// (which outlives the tab), then from the page, then through the page's service worker, and only
// then by asking for access to the site.

import type { Frame } from "@reelpass/client/store/transfer.ts";
import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { stallTimeoutAfter } from "@reelpass/client/transfer/copy-job.ts";
import { looksLikeWebPage } from "@reelpass/shared/containers";
import { browser } from "wxt/browser";
import { EVERY_SITE, sitePattern } from "../sources/site-pattern.ts";
import type { SourceFetch } from "../streams/fetch-parts.ts";
import { closeBridge, openBridge } from "./open-bridge.ts";
import { peekAtBody, withTimeout } from "./peek-body.ts";
import { PageGoneError, requestFromPage } from "./request-from-page.ts";
import { RANGE_NOT_SATISFIABLE, withWholeRanges } from "./whole-ranges.ts";

type FetchMode = "withCookies" | "withoutCookies" | "page" | "serviceWorker";

/** Adds a rule that sends the page as the Referer, which a worker's fetch cannot set. Needs the host permission. */
async function sendReferer(origin: string, frameUrl: string): Promise<void> {
  const page = new URL(frameUrl);
  const value = page.origin === origin ? page.origin + page.pathname + page.search : `${page.origin}/`;
  const rules = browser.declarativeNetRequest;
  const urlFilter = `|${origin}/`;
  await navigator.locks.request("referer-rules", async () => {
    const existing = await rules.getSessionRules();
    const id = existing.find((rule) => rule.condition.urlFilter === urlFilter)?.id ?? existing.length + 1;
    const action = {
      type: "modifyHeaders",
      requestHeaders: [{ header: "referer", operation: "set", value }],
    };
    const rule = { id, action, condition: { urlFilter, initiatorDomains: [location.hostname] } };
    await rules.updateSessionRules({ removeRuleIds: [id], addRules: [rule as (typeof existing)[number]] });
  });
}

function explainStatus(host: string, { status, url }: Response, noun: string): TransferError {
  if (status === 401 || status === 403) {
    return new TransferError(
      `${host} refused the ${noun} (${status}). Reload the page, sign in if it asks, and try again.`,
    );
  }
  if (status === 404 || status === 410) {
    return new TransferError(`${host} no longer has ${new URL(url).pathname.split("/").at(-1)} (${status}).`);
  }
  return status < 300
    ? new TransferError(
        `${host} sent a web page, perhaps a login page, instead of the ${noun}. Sign in there and try again.`,
      )
    : new TransferError(`${host} answered with error ${status}.`, {
        isTemporary: status >= 500 || status === 429,
      });
}

function hidesItsRange({ status, headers }: Response): boolean {
  return status === 206 && !headers.has("content-range");
}

export function createSourceFetch(
  { frame, isImage }: { frame: Frame; isImage?: boolean },
  jobSignal: AbortSignal,
  stallTimeout = stallTimeoutAfter(),
): SourceFetch {
  const noun = isImage ? "image" : "video";
  const workingModes = new Map<string, FetchMode>();

  const fetchOnce: SourceFetch = async (url, range = null, ownSignal = null) => {
    const stall = new AbortController();
    const signal = AbortSignal.any([jobSignal, stall.signal, ...(ownSignal ? [ownSignal] : [])]);
    const { origin, host, protocol } = new URL(url);
    const watch = <Result>(work: Promise<Result>) =>
      withTimeout(work, stallTimeout, () =>
        stall.abort(
          new TransferError(`${host} stopped sending the ${noun}.`, { isTemporary: true, isStall: true }),
        ),
      );

    async function attempt(mode: FetchMode) {
      const credentials = mode === "withCookies" ? "include" : "omit";
      const usesBridge = mode === "serviceWorker";
      const answer = await watch(
        mode === "page" || usesBridge
          ? requestFromPage(frame, { type: "fetch", url, range, usesBridge }, { signal })
          : fetch(url, { credentials, signal, cache: "no-store", headers: range ? { range } : {} }),
      );
      const { start, response } = await peekAtBody(answer, 64, watch);
      // An SVG file can open with a comment, as a web page can.
      const isSvg = isImage && answer.headers.get("content-type")?.startsWith("image/svg");
      // The middle of a file can hold any bytes.
      const isMidFile = response.status === 206 && /^bytes=[1-9]/.test(range ?? "");
      const isPastEnd = range !== null && response.status === RANGE_NOT_SATISFIABLE;
      return {
        response,
        isGood: isPastEnd || (response.ok && (isSvg || isMidFile || !looksLikeWebPage(start))),
      };
    }

    if (protocol === "blob:") {
      return (await attempt("page")).response;
    }
    if (protocol === "data:") {
      return fetch(url);
    }
    if (!/^https?:$/.test(protocol)) {
      throw new TransferError("This video is not on the web. Share it as a file instead.");
    }
    const known = workingModes.get(origin);
    const checkAllowed = () => browser.permissions.contains({ origins: [sitePattern(url)] });
    if (!known && /^https?:/.test(frame.frameUrl) && (await checkAllowed())) {
      await sendReferer(origin, frame.frameUrl);
    }

    const needsPermission = () =>
      new TransferError(`The ${noun} is on ${host}, which lets Reelpass copy it only with your permission.`, {
        origins: [sitePattern(url)],
      });
    const refusals = new Map<FetchMode, Response>();
    for (const mode of new Set<FetchMode>([
      known ?? "withCookies",
      "withCookies",
      "withoutCookies",
      "page",
      "serviceWorker",
    ])) {
      if (mode === "serviceWorker" && !(await watch(openBridge(frame)))) {
        if (known === mode) {
          throw new PageGoneError();
        }
        continue;
      }
      // A failure moves on to the next mode. If none works, the code below finds out why.
      const outcome = await attempt(mode).catch(() => undefined);
      if (mode === "serviceWorker") {
        closeBridge(frame);
      }
      signal.throwIfAborted();
      if (outcome?.isGood && !range && hidesItsRange(outcome.response) && !(await checkAllowed())) {
        // Only the permission shows how much of the file this is.
        void outcome.response.body?.cancel();
        throw needsPermission();
      }
      if (outcome?.isGood) {
        workingModes.set(origin, mode);
        return outcome.response;
      }
      if (outcome) {
        refusals.set(mode, outcome.response);
        void outcome.response.body?.cancel();
      }
    }

    const isAllowed = await checkAllowed();
    const refusal = refusals.get("page") ?? refusals.get("withCookies") ?? refusals.get("withoutCookies");
    const hadCookiesAndReferer =
      isAllowed || (refusals.has("page") && new URL(frame.frameUrl).origin === origin);
    if (refusal && (hadCookiesAndReferer || refusal.status > 403)) {
      throw explainStatus(host, refusal, noun);
    }
    // A CORS refusal looks like a network error to a script, but only the refusal lets this request succeed.
    const probe = () => watch(fetch(url, { method: "HEAD", mode: "no-cors", signal })).catch(() => undefined);
    if (!refusal && !(await probe())) {
      throw new TransferError(`${host} cannot be reached.`, { isTemporary: true });
    }
    if (!isAllowed) {
      throw needsPermission();
    }
    if (await browser.permissions.contains({ origins: [EVERY_SITE] })) {
      throw new TransferError(`${host} broke off the connection.`, { isTemporary: true });
    }
    const message = `${host} seems to pass the ${noun} on to a site that the browser does not name, so copying it needs access to all sites.`;
    throw new TransferError(message, { origins: [EVERY_SITE] });
  };
  return withWholeRanges(fetchOnce);
}

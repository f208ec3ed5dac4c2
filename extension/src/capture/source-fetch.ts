// Reads an address as the page would, by the least intrusive way that works: from the worker
// (which outlives the tab), then from the page, and only then by asking for access to the site.
import { looksLikeWebPage } from "@reelpass/shared/containers";
import { browser } from "wxt/browser";
import { sitePattern } from "../sources/site-pattern.ts";
import type { Frame } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import { askPage, withUrl } from "./ask-page.ts";

export type SourceFetch = (
  url: string,
  range?: string | null,
  signal?: AbortSignal | null,
) => Promise<Response>;

type FetchMode = "withCookies" | "withoutCookies" | "page";

const EVERY_SITE = "*://*/*";

/** A worker's fetch cannot name a page as its Referer, but a rule can, on a site that the user has allowed. */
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

/** Gives a response's first bytes, and a response that still holds all of them. */
export async function peekAtBody(
  response: Response,
  length: number,
): Promise<{ start: Uint8Array; response: Response }> {
  const reader = (response.body ?? new Blob().stream()).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  while (chunks.reduce((sum, chunk) => sum + chunk.length, 0) < length) {
    const { value } = await reader.read();
    if (!value) {
      break;
    }
    chunks.push(value);
  }
  const start = new Uint8Array(await new Blob(chunks).slice(0, length).arrayBuffer());
  const body = new ReadableStream({
    async pull(controller) {
      const value = chunks.shift() ?? (await reader.read()).value;
      return value ? controller.enqueue(value) : controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  });
  return { start, response: withUrl(new Response(body, response), response.url) };
}

function explainStatus(host: string, { status, url }: Response): TransferError {
  if (status === 401 || status === 403) {
    return new TransferError(
      `${host} refused the video (${status}). Reload the page, sign in if it asks, and try again.`,
    );
  }
  if (status === 404 || status === 410) {
    return new TransferError(`${host} no longer has ${new URL(url).pathname.split("/").at(-1)} (${status}).`);
  }
  return status < 300
    ? new TransferError(
        `${host} sent a web page, perhaps a login page, instead of the video. Sign in there and try again.`,
      )
    : new TransferError(`${host} answered with error ${status}.`, {
        isTemporary: status >= 500 || status === 429,
      });
}

export function createSourceFetch(frame: Frame, jobSignal: AbortSignal): SourceFetch {
  const workingModes = new Map<string, FetchMode>();

  async function attempt(mode: FetchMode, url: string, range: string | null, signal: AbortSignal) {
    const credentials = mode === "withCookies" ? "include" : "omit";
    const answer = await (mode === "page"
      ? askPage(frame, { type: "fetch", url, range }, { signal })
      : fetch(url, { credentials, signal, headers: range ? { range } : {} }));
    const { start, response } = await peekAtBody(answer, 64);
    return { response, isGood: response.ok && !looksLikeWebPage(start) };
  }

  return async (url, range = null, ownSignal = null) => {
    const signal = AbortSignal.any(ownSignal ? [jobSignal, ownSignal] : [jobSignal]);
    const { origin, host, protocol } = new URL(url);
    if (protocol === "data:") {
      return fetch(url);
    }
    if (!/^https?:$/.test(protocol)) {
      throw new TransferError("This video is not on the web. Share it as a file instead.");
    }
    const known = workingModes.get(origin);
    const isAllowed = await browser.permissions.contains({ origins: [sitePattern(url)] });
    if (isAllowed && !known && /^https?:/.test(frame.frameUrl)) {
      await sendReferer(origin, frame.frameUrl);
    }

    const refusals = new Map<FetchMode, Response>();
    for (const mode of new Set<FetchMode>([
      known ?? "withCookies",
      "withCookies",
      "withoutCookies",
      "page",
    ])) {
      // A failure moves on to the next mode. If none works, the code below finds out why.
      const outcome = await attempt(mode, url, range, signal).catch(() => undefined);
      signal.throwIfAborted();
      if (outcome?.isGood) {
        workingModes.set(origin, mode);
        return outcome.response;
      }
      if (outcome) {
        refusals.set(mode, outcome.response);
        void outcome.response.body?.cancel();
      }
    }

    const refusal = refusals.get("page") ?? refusals.get("withCookies") ?? refusals.get("withoutCookies");
    const hadCookiesAndReferer =
      isAllowed || (refusals.has("page") && new URL(frame.frameUrl).origin === origin);
    if (refusal && (hadCookiesAndReferer || refusal.status > 403)) {
      throw explainStatus(host, refusal);
    }
    // To a script, a site that forbids reading looks like one that is down, except that this gets through.
    const probe = () => fetch(url, { method: "HEAD", mode: "no-cors", signal }).catch(() => undefined);
    if (!refusal && !(await probe())) {
      throw new TransferError(`${host} cannot be reached.`, { isTemporary: true });
    }
    if (!isAllowed) {
      const message = `The video is on ${host}, which lets Reelpass copy it only with your permission.`;
      throw new TransferError(message, { origins: [sitePattern(url)] });
    }
    if (await browser.permissions.contains({ origins: [EVERY_SITE] })) {
      throw new TransferError(`${host} broke off the connection.`, { isTemporary: true });
    }
    const message = `${host} seems to pass the video on to a site that the browser does not name, so copying it needs access to all sites.`;
    throw new TransferError(message, { origins: [EVERY_SITE] });
  };
}

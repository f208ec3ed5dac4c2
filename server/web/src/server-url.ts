import { type RequestOptions, request } from "@reelpass/shared/http-client";
import type { RouteRequest } from "@reelpass/shared/routes/calls";

/** This server as the browser reached it, with its sub-path and no trailing slash. */
export const serverUrl = new URL(".", document.baseURI).href.replace(/\/$/, "");

/** Strips a URL's origin, since the cookie belongs to the address bar's host, which may not be the public one. */
export function onThisHost(url: string): string {
  const { pathname, search } = new URL(url);
  return pathname + search;
}

export function lastPathSegment(url = location.href): string {
  return new URL(url).pathname.split("/").at(-1) ?? "";
}

/** An unchecked request, for a wrapper that has checked the call: the type checker cannot follow a rebuilt path. */
export type ForwardedRequest = (method: string, path: string, options?: object) => Promise<never>;

/** Requests a route with a timeout, so that a dead connection cannot hold the page for minutes. */
export const ask: RouteRequest = (method: string, path: string, options?: RequestOptions) =>
  request<never>(serverUrl, method, path, { signal: AbortSignal.timeout(30_000), ...options });

import { type RequestOptions, request } from "@reelpass/shared/http-client";

/** This server as the browser reached it, with its sub-path and no trailing slash. */
export const serverUrl = new URL(".", document.baseURI).href.replace(/\/$/, "");

/** The cookie belongs to the host in the address bar, which may not be the server's public name. */
export function onThisHost(url: string): string {
  const { pathname, search } = new URL(url);
  return pathname + search;
}

export function lastPathSegment(url = location.href): string {
  return new URL(url).pathname.split("/").at(-1) ?? "";
}

/** With a deadline, or one request on a dead connection would hold the page for minutes. */
export function ask<Result>(method: string, path: string, options?: RequestOptions): Promise<Result> {
  return request(serverUrl, method, path, { signal: AbortSignal.timeout(30_000), ...options });
}

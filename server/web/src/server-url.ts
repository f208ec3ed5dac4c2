import { type RequestOptions, request } from "@reelpass/shared/http-client";
import type { RouteRequest } from "@reelpass/shared/routes/calls";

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

/** For a wrapper whose own signature has checked the call: the type checker cannot follow a path that is rebuilt. */
export type ForwardedRequest = (method: string, path: string, options?: object) => Promise<never>;

/** For a caller that states the result's type itself. Without a type argument it accepts no call. */
type UncheckedRequest = <Result = never>(
  method: [Result] extends [never] ? never : string,
  path: string,
  options?: RequestOptions,
) => Promise<NoInfer<Result>>;

/** With a deadline, or one request on a dead connection would hold the page for minutes. */
export const ask: UncheckedRequest & RouteRequest = (
  method: string,
  path: string,
  options?: RequestOptions,
) => request<never>(serverUrl, method, path, { signal: AbortSignal.timeout(30_000), ...options });

import type { HttpStack } from "tus-js-client";

/** Adapts `fetch` for tus, as the worker has no XMLHttpRequest. `watch` gets each request, and a way to abort it. */
export function createFetchStack(
  watch: (sending: Promise<Response>, abort: (reason: Error) => void) => Promise<Response>,
): HttpStack {
  let serverKnowsSize = false;
  return {
    getName: () => "fetch",
    createRequest(method, url) {
      const headers = new Headers();
      const aborter = new AbortController();
      return {
        getMethod: () => method,
        getURL: () => url,
        setHeader: (name, value) => headers.set(name, value),
        getHeader: (name) => headers.get(name) ?? undefined,
        setProgressHandler: () => undefined,
        getUnderlyingObject: () => undefined,
        abort: async () => aborter.abort(),
        async send(body) {
          // tus states a deferred size with the last piece, even if an earlier try at that piece has done so.
          if (serverKnowsSize && method === "PATCH") {
            headers.delete("upload-length");
          }
          const sending = fetch(url, { method, headers, body, signal: aborter.signal, cache: "no-store" });
          const response = await watch(sending, (reason) => aborter.abort(reason));
          serverKnowsSize ||= method === "HEAD" && response.headers.has("upload-length");
          const text = await response.text();
          return {
            getStatus: () => response.status,
            getHeader: (name) => response.headers.get(name) ?? undefined,
            getBody: () => text,
            getUnderlyingObject: () => response,
          };
        },
      };
    },
  };
}

/** Fetches with the page's own origin, which in Firefox needs `content.fetch`. */
const fetchAsPage: typeof fetch =
  (globalThis as { content?: Window }).content?.fetch?.bind((globalThis as { content?: Window }).content) ??
  fetch;

/**
 * Fetches with cookies where the site takes them. The cache has what the page played, which is what tells
 * its playlists apart, but a copy must be of what the source has now. Each is the other's fallback: a signed
 * address may have run out since, and the cache may hold a refusal from before the user signed in.
 */
export async function pageFetch(
  url: string,
  init: { headers?: Record<string, string>; signal: AbortSignal; prefersCache?: boolean },
): Promise<Response> {
  const options = { headers: init.headers, ...(!import.meta.env.FIREFOX && { signal: init.signal }) };
  // A site that allows any origin refuses a request with cookies, so a failure is tried again without.
  const attempt = (cache: RequestCache) =>
    fetchAsPage(url, { ...options, cache, credentials: "include" }).catch(() =>
      fetchAsPage(url, { ...options, cache }),
    );
  // The second attempt fails in the same way, if the cache cannot help.
  const response = await attempt(init.prefersCache ? "force-cache" : "no-store").catch(() => undefined);
  if (response?.ok && !response.headers.get("content-type")?.includes("text/html")) {
    return response;
  }
  void response?.body?.cancel();
  return attempt(init.prefersCache ? "no-store" : "force-cache");
}

/** In Firefox, only `content.fetch` speaks as the page. */
const fetchAsPage: typeof fetch =
  (globalThis as { content?: Window }).content?.fetch?.bind((globalThis as { content?: Window }).content) ??
  fetch;

/** Fetches with cookies where the site takes them. The cache comes first, as a signed address may have run out since. */
export async function pageFetch(
  url: string,
  init: { headers?: Record<string, string>; signal: AbortSignal },
): Promise<Response> {
  const options = {
    cache: "force-cache",
    headers: init.headers,
    ...(!import.meta.env.FIREFOX && { signal: init.signal }),
  } as const;
  // A site that allows any origin refuses a request with cookies, so a failure is tried again without.
  const attempt = (more: RequestInit) =>
    fetchAsPage(url, { ...options, ...more, credentials: "include" }).catch(() =>
      fetchAsPage(url, { ...options, ...more }),
    );
  const response = await attempt({});
  // The cache may hold a refusal or a login page from before the user signed in.
  const isSuspect = !response.ok || response.headers.get("content-type")?.includes("text/html");
  return isSuspect ? attempt({ cache: "reload" }) : response;
}

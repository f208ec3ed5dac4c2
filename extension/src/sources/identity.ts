// Derives the parts of a source that may be synced: a title, a page URL with no secrets, and a hash.
import { LIMITS } from "@reelpass/shared/limits";

/** Query parameters that only ever sign a URL. Others, such as `e`, `token` or `sku`, may identify the video. */
const SIGNING_PARAMETER =
  /^(x-(amz|goog)-.*|sig(nature)?|expires|policy|key-pair-id|awsaccesskeyid|googleaccessid|hmac|hdn[te][as])$/i;
/** Azure's signing parameters, which count only when `sig` is present. */
const AZURE_PARAMETER = /^(s[eptvr]|spr|sk(oid|tid|[tesv]))$/;

export function fileNameOf(address: string): string {
  const name = new URL(address).pathname.split("/").at(-1) ?? "";
  try {
    return decodeURIComponent(name);
  } catch {
    // A stray percent sign cannot be decoded, and the name reads well enough as it is.
    return name;
  }
}

/** Strips what may hold a signature from a page's URL: the query, the fragment, and the path if it is the video's. */
export function syncedPageUrl(pageUrl: string, videoUrl?: string): string | undefined {
  const { origin, pathname, protocol } = new URL(pageUrl);
  if (!/^https?:$/.test(protocol)) {
    return undefined;
  }
  const address = origin + pathname.split(";")[0];
  return pageUrl === videoUrl || address.length > LIMITS.pageUrl ? origin : address;
}

/** Identifies a video by its URL without the signing parameters, which change on every visit. */
export function addressIdentity(address: string, pageUrl: string): string {
  const url = new URL(address);
  const isAzure = url.searchParams.has("sig");
  const kept = [...url.searchParams].filter(
    ([name]) => !SIGNING_PARAMETER.test(name) && !(isAzure && AZURE_PARAMETER.test(name)),
  );
  const isSigned = kept.length < url.searchParams.size;
  if (isSigned) {
    url.search = String(new URLSearchParams(kept));
  }
  url.hash = "";
  // A signature may be all that says which video it is, so a signed address counts only on its own page.
  return isSigned ? `${url} ${pageUrl}` : url.href;
}

/** Identifies a page by its URL, without the fragment unless that is a route such as `#/videos/2`. */
export function pageIdentity(pageUrl: string): string {
  return pageUrl.replace(/#(?![/!]).*/, "");
}

// What of a source may be synced: a title, a page address with no secrets, and a hash.
import { LIMITS } from "@reelpass/shared/limits";

/** Only names that can mean nothing else: `e`, `token` or `sku` may well say which video it is. */
const SIGNING_PARAMETER =
  /^(x-(amz|goog)-.*|sig(nature)?|expires|policy|key-pair-id|awsaccesskeyid|googleaccessid|hmac|hdn[te][as])$/i;
/** These are Azure's, but only beside its `sig`. */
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

/** The query and fragment may hold a signature, and so may the path of an address that is itself the video. */
export function syncedPageUrl(pageUrl: string, videoUrl?: string): string | undefined {
  const { origin, pathname, protocol } = new URL(pageUrl);
  if (!/^https?:$/.test(protocol)) {
    return undefined;
  }
  const address = origin + pathname.split(";")[0];
  return pageUrl === videoUrl || address.length > LIMITS.pageUrl ? origin : address;
}

/** The same for one video on every visit, though its address is signed anew each time. */
export function addressIdentity(address: string, pageUrl: string): string {
  const url = new URL(address);
  const signing = [...url.searchParams.keys()].filter(
    (name) => SIGNING_PARAMETER.test(name) || (url.searchParams.has("sig") && AZURE_PARAMETER.test(name)),
  );
  for (const name of signing) {
    url.searchParams.delete(name);
  }
  url.hash = "";
  // A signature may be all that says which video it is, so a signed address counts only on its own page.
  return signing.length > 0 ? `${url} ${pageUrl}` : url.href;
}

/** A fragment counts only where it is a route, as in `#/videos/2`. */
export function pageIdentity(pageUrl: string): string {
  return pageUrl.replace(/#(?![/!]).*/, "");
}

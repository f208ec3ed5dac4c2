import type { Session } from "@reelpass/client/store/database.ts";
import { browser } from "wxt/browser";

/** Returns the server's extension version if it is newer. A store or policy install updates itself, so gets none. */
export function newerVersion({ extensionVersion }: Session): string | undefined {
  const { version, update_url } = browser.runtime.getManifest();
  return !update_url &&
    extensionVersion &&
    extensionVersion.localeCompare(version, "en", { numeric: true }) > 0
    ? extensionVersion
    : undefined;
}

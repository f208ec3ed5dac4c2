import { useEffect, useState } from "react";
import { browser } from "wxt/browser";

/** The server's address, if an administrator has set one by policy. */
export function usePresetServer(): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const read = async () => browser.storage.managed.get("serverUrl");
    read().then(
      ({ serverUrl }) => setUrl(typeof serverUrl === "string" ? serverUrl : undefined),
      // Firefox fails where there is no policy, and not every browser has policies at all.
      () => undefined,
    );
  }, []);
  return url;
}

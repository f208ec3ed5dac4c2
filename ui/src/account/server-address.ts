import { parseUrl } from "@reelpass/shared/parse-url";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { requestRoute } from "@reelpass/shared/routes/calls";
import { useLoaded } from "../workspace/use-server-value.tsx";

export function toServerUrl(text: string): string {
  const url = parseUrl(
    parseJoinUrl(text)?.serverUrl ?? (text.includes("://") ? text.trim() : `https://${text.trim()}`),
  );
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Error("The server's address should look like https://review.example.com");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Loads a server's features for the sign-in form. Empty until they are known. */
export function useServerFeatures(address: string | undefined): string[] {
  // Signing in says what is wrong with an address. An older server has no such route.
  const { value } = useLoaded(address || undefined, async (text) =>
    requestRoute(toServerUrl(text), "GET", "/server"),
  );
  return value?.features ?? [];
}

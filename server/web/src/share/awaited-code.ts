import { CODE_LIFETIME } from "@reelpass/shared/limits";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useState } from "react";
import { lastPathSegment } from "../server-url.ts";

/** The address that a code is on its way to. Stored, because a phone reloads the page while its owner reads their mail. */
export function useAwaitedCode(purpose: "watch" | "subscribe") {
  const key = `awaitedCode:${purpose}:${lastPathSegment()}`;
  const [awaited, setAwaited] = useState(() => {
    const stored: { email: string; until: number } | null = JSON.parse(recall(key) ?? "null");
    return stored && stored.until > Date.now() ? stored.email : undefined;
  });
  function awaitCode(email: string | undefined): void {
    remember(key, email ? JSON.stringify({ email, until: Date.now() + CODE_LIFETIME }) : null);
    setAwaited(email);
  }
  return [awaited, awaitCode] as const;
}

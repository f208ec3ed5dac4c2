import { newToken } from "@reelpass/shared/ids";
import { recall, remember } from "@reelpass/ui/remember.ts";

/** Returns the key that identifies this browser's visits and comments from one grant to the next. */
export function guestKey(): string {
  const key = recall("guestKey") ?? newToken();
  remember("guestKey", key);
  return key;
}

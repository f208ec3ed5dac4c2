import { API_PREFIX } from "@reelpass/shared/paths";
import { liveQuery } from "dexie";
import { readSession } from "../store/session.ts";

/** Has the server set a cookie, by which it leaves this browser out of who watched. It is renewed at each start. */
export function keepBrowserMarked(): void {
  let sent: string | undefined;
  liveQuery(readSession).subscribe((session) => {
    if (session?.visitPass && session.visitPass !== sent) {
      sent = session.visitPass;
      fetch(`${session.serverUrl}${API_PREFIX}/own-visits/${sent}`, {
        method: "POST",
        mode: "no-cors",
        credentials: "include",
      }).catch(() => {
        // Offline. The next word from the server leads here again.
        sent = undefined;
      });
    }
  });
}

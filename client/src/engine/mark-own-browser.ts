import { API_PREFIX } from "@reelpass/shared/paths";
import { liveQuery } from "dexie";
import { readSession } from "../store/session.ts";

/** Asks the server for a cookie that leaves this browser out of viewer statistics. Renews it at each start. */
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
        // Offline. The next change to the session retries.
        sent = undefined;
      });
    }
  });
}

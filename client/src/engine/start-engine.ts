import { REFUSALS } from "@reelpass/shared/wire";
import { keepCopies } from "../kept/keep-copies.ts";
import { db } from "../store/database.ts";
import { refreshAccount, retryDisabledToken } from "../store/session.ts";
import { cachePosters } from "../sync/cache-posters.ts";
import { fetchMissedReplies } from "../sync/fetch-missed-replies.ts";
import { keepInSync } from "../sync/keep-in-sync.ts";
import { fetchMissedPolicies } from "../sync/mirror-link-policy.ts";
import { fetchMissedOfflinePolicies } from "../sync/mirror-offline-policy.ts";
import { fetchMissedReceived } from "../sync/mirror-received.ts";
import { keepSendingComments } from "../sync/send-comments.ts";
import { keepSendingReadMarks } from "../sync/send-read-marks.ts";
import type { TransferHost } from "../transfer/host.ts";
import { runTransfers } from "../transfer/run-transfers.ts";
import { keepBrowserMarked } from "./mark-own-browser.ts";
import { type ActivityNotification, keepNotifying } from "./notify.ts";

/** Syncs and uploads until this page or worker ends. A device runs it in one place at a time. */
export async function startEngine(
  host: TransferHost & { notify(notification: ActivityNotification): Promise<unknown> },
): Promise<void> {
  // The previous engine's connection states are stale.
  await db.teams.filter(({ connection }) => connection === "online").modify({ connection: "connecting" });
  // An earlier release stopped syncing a disabled team until someone asked it to try again.
  await db.teams
    .filter(({ stuckBecause }) => stuckBecause === REFUSALS.teamDisabled.reason)
    .modify({ stuckBecause: null });
  keepInSync();
  keepSendingComments();
  keepSendingReadMarks();
  keepNotifying(host.notify);
  keepBrowserMarked();
  cachePosters();
  runTransfers(host);
  keepCopies(host);
}

/** Refreshes the account and its teams. Call it periodically: it ignores being offline or signed out, which pages show. */
export function findNewTeams(): Promise<void> {
  return retryDisabledToken()
    .then(refreshAccount)
    .then(fetchMissedPolicies)
    .then(fetchMissedReplies)
    .then(fetchMissedReceived)
    .then(fetchMissedOfflinePolicies)
    .catch(() => undefined);
}

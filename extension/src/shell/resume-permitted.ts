import { db } from "@reelpass/client/store/database.ts";
import { rowOfAttempt } from "@reelpass/client/transfer/steps.ts";
import { browser } from "wxt/browser";

async function resume(): Promise<void> {
  for (const transfer of await db.transfers.toArray()) {
    const { hold } = transfer;
    if (hold?.kind === "permission" && (await browser.permissions.contains({ origins: hold.origins }))) {
      await rowOfAttempt(transfer).modify({ hold: null });
    }
  }
}

/** The permission prompt may have closed the popup, so the worker is the one that carries on. */
export function resumePermittedTransfers(): void {
  browser.permissions.onAdded.addListener(resume);
  void resume();
}

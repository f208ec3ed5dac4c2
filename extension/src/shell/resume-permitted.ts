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

/** Resumes transfers once their permission is granted. The worker does this, as the prompt may close the popup. */
export function resumePermittedTransfers(): void {
  browser.permissions.onAdded.addListener(resume);
  void resume();
}

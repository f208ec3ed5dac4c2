import { db } from "@reelpass/client/store/database.ts";
import { liveQuery } from "dexie";

/** An upload goes on only while one of the library's tabs is open. */
export function warnBeforeClosing(): void {
  let isUploading = false;
  const counting = liveQuery(() =>
    db.transfers.filter(({ hold }) => hold?.kind !== "failed").count(),
  ).subscribe((count) => {
    isUploading = count > 0;
  });
  addEventListener("beforeunload", (event) => isUploading && event.preventDefault());
  // Another tab has taken the upload over.
  addEventListener("steppingdown", () => {
    counting.unsubscribe();
    isUploading = false;
  });
}

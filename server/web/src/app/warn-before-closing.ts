import { countActiveTransfers } from "@reelpass/client/store/uploads.ts";
import { liveQuery } from "dexie";

/** Warns before the tab closes during an upload, which runs only while one of the library's tabs is open. */
export function warnBeforeClosing(): void {
  let isUploading = false;
  const counting = liveQuery(countActiveTransfers).subscribe((count) => {
    isUploading = count > 0;
  });
  addEventListener("beforeunload", (event) => isUploading && event.preventDefault());
  // Another tab has taken the upload over.
  addEventListener("steppingdown", () => {
    counting.unsubscribe();
    isUploading = false;
  });
}

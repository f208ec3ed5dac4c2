import type { Locker } from "@tus/server";
import type { Database } from "../../platform/db/database.ts";

/** Keeps two requests off one upload, across processes. A newcomer asks a stalled holder to let go. */
export function createUploadLocker(database: Database): Locker {
  const holders = new Map<string, () => unknown>();
  database.listen((notice) => notice.type === "uploadWanted" && holders.get(notice.uploadId)?.());
  return {
    newLock(uploadId) {
      let release: () => void;
      let held: Promise<void>;
      return {
        lock: (_, requestRelease) =>
          new Promise((acquired, failed) => {
            const ask = () => database.announce({ type: "uploadWanted", uploadId });
            const asking = setInterval(ask, 500);
            held = database
              .exclusive(`upload:${uploadId}`, () => {
                clearInterval(asking);
                holders.set(uploadId, requestRelease);
                acquired();
                return new Promise<void>((resolve) => {
                  release = resolve;
                });
              })
              .catch(failed)
              .finally(() => clearInterval(asking));
          }),
        unlock() {
          holders.delete(uploadId);
          release();
          return held;
        },
      };
    },
  };
}

import type { Locker } from "@tus/server";
import type { Database } from "../../platform/db/database.ts";

/** Locks an upload to one request, across processes. A new request asks a stalled holder to release the lock. */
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

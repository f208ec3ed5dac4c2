// A transaction cannot end while its thread is busy, and until it ends it holds up every page that writes
// to its tables. So long work, such as loading a team's document, starts only when this thread has none open.

import type { Dexie } from "dexie";

/** Past this many waits the work goes ahead anyway, so that a busy device still syncs. */
const MAX_WAITS = 50;

/** Tracks open transactions, and returns a function that runs work once there are none. Call it before opening. */
export function watchTransactions(database: Dexie) {
  const open = new Set<Promise<unknown>>();
  database.use({
    stack: "dbcore",
    name: "watchTransactions",
    create: (core) => ({
      ...core,
      transaction(...args) {
        const transaction = core.transaction(...args) as IDBTransaction;
        const ending: Promise<unknown> = new Promise((resolve) => {
          transaction.addEventListener("complete", resolve);
          transaction.addEventListener("abort", resolve);
        }).then(() => open.delete(ending));
        open.add(ending);
        return transaction;
      },
    }),
  });
  return async <Result>(work: () => Result): Promise<Result> => {
    for (let waits = 0; open.size > 0 && waits < MAX_WAITS; waits++) {
      await Promise.all(open);
    }
    return work();
  };
}

import pLimit, { type LimitFunction } from "p-limit";

/** Runs work under one key serially, and under different keys concurrently, within this process. */
export function createLocalLocks() {
  const locks = new Map<string, { serially: LimitFunction; users: number }>();
  return async <Result>(key: string, work: () => Promise<Result>): Promise<Result> => {
    const lock = locks.get(key) ?? { serially: pLimit(1), users: 0 };
    locks.set(key, lock);
    lock.users += 1;
    try {
      return await lock.serially(work);
    } finally {
      lock.users -= 1;
      if (lock.users === 0) {
        locks.delete(key);
      }
    }
  };
}

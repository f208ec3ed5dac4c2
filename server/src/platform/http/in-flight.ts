/** Caps the requests that are in progress under one key, within this process. `refuse` makes the error for one more. */
export function createInFlightCap(max: number, refuse: () => Error) {
  const counts = new Map<string, number>();

  function count(key: string, change: number): void {
    const total = (counts.get(key) ?? 0) + change;
    if (total === 0) {
      counts.delete(key);
    } else {
      counts.set(key, total);
    }
  }

  return async <Result>(key: string, work: () => Promise<Result>): Promise<Result> => {
    if ((counts.get(key) ?? 0) >= max) {
      throw refuse();
    }
    count(key, 1);
    try {
      return await work();
    } finally {
      count(key, -1);
    }
  };
}

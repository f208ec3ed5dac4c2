/** Runs work under one key in turn, and work under different keys side by side. */
export function createKeyedQueue() {
  const tails = new Map<string, Promise<unknown>>();
  return <Result>(key: string, work: () => Promise<Result>): Promise<Result> => {
    const result = (tails.get(key) ?? Promise.resolve()).then(work);
    const release = () => {
      if (tails.get(key) === tail) {
        tails.delete(key);
      }
    };
    const tail = result.then(release, release);
    tails.set(key, tail);
    return result;
  };
}

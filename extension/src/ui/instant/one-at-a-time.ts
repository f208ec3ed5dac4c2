/** Returns a function that starts `work`. Calls that come while it runs make it run once more, afterwards. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let last = Promise.resolve();
  let isQueued = false;
  return () => {
    if (!isQueued) {
      isQueued = true;
      last = last.then(() => {
        isQueued = false;
        return work();
      });
    }
  };
}

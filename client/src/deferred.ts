/** Creates a promise and the function that resolves it. Replaces `Promise.withResolvers`, which Safari 16.4 lacks. */
export function createDeferred(): { promise: Promise<void>; resolve(): void } {
  let resolve!: () => void;
  const promise = new Promise<void>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

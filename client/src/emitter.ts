/** Creates a set of change listeners, whose `subscribe` suits React's `useSyncExternalStore`. */
export function createEmitter() {
  const target = new EventTarget();
  return {
    emit: () => void target.dispatchEvent(new Event("change")),
    subscribe(listener: () => void) {
      target.addEventListener("change", listener);
      return () => target.removeEventListener("change", listener);
    },
  };
}

/** A value in the shape that `useSyncExternalStore` takes. */
export interface Store<Value> {
  subscribe(listener: () => void): () => void;
  getState(): Value;
}

export function createStore<Value>(first: Value): Store<Value> & { set(next: Value): void } {
  const changes = new EventTarget();
  let value = first;
  return {
    getState: () => value,
    subscribe(listener) {
      changes.addEventListener("change", listener);
      return () => changes.removeEventListener("change", listener);
    },
    set(next) {
      if (next !== value) {
        value = next;
        changes.dispatchEvent(new Event("change"));
      }
    },
  };
}

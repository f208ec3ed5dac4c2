import { useSyncExternalStore } from "react";
import { fileKey } from "./accept-files.ts";

const shares = new Map<string, number>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Records how much of a file has been sent, from 0 to 1, or undefined once it is no longer being sent. */
export function reportProgress(file: File, share: number | undefined): void {
  if (share === undefined) {
    shares.delete(fileKey(file));
  } else {
    shares.set(fileKey(file), share);
  }
  for (const listener of listeners) {
    listener();
  }
}

export function useUploadProgress(file: File): number | undefined {
  return useSyncExternalStore(subscribe, () => shares.get(fileKey(file)));
}

import type { EngineLink } from "@reelpass/client/platform.ts";
import { browser } from "wxt/browser";

export const WORKER_PORT = "worker";

let isRunning = false;
let started: Promise<void> | undefined;
const listeners = new Set<() => void>();

function setRunning(value: boolean): void {
  isRunning = value;
  for (const listener of listeners) {
    listener();
  }
}

/** Starts the background worker, and starts it again whenever it stops while this page is open. */
function wakeWorker(): Promise<void> {
  started ??= new Promise((resolve) => {
    const port = browser.runtime.connect({ name: WORKER_PORT });
    port.onMessage.addListener(() => {
      setRunning(true);
      resolve();
    });
    port.onDisconnect.addListener(() => {
      void browser.runtime.lastError;
      started = undefined;
      setRunning(false);
      setTimeout(() => resolve(wakeWorker()), 200);
    });
  });
  return started;
}

export const workerLink: EngineLink = {
  wake: wakeWorker,
  isHere: () => false,
  isRunning: () => isRunning,
  subscribe(listener: () => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};

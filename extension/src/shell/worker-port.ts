import { createEmitter } from "@reelpass/client/emitter.ts";
import type { EngineLink } from "@reelpass/client/platform.ts";
import { browser } from "wxt/browser";

export const WORKER_PORT = "worker";

let isRunning = false;
let started: Promise<void> | undefined;
const { emit, subscribe } = createEmitter();

function setRunning(value: boolean): void {
  isRunning = value;
  emit();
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
  subscribe,
};

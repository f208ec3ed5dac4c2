import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { BRIDGE_NAME, hasBridge, holdBridge } from "./service-worker-bridge.ts";

beforeEach(() => {
  const page = new EventTarget();
  vi.useFakeTimers();
  vi.stubGlobal("navigator", { serviceWorker: { controller: {} } });
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
  vi.stubGlobal("dispatchEvent", page.dispatchEvent.bind(page));
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it("stays in the page until its last holder releases it", () => {
  holdBridge(BRIDGE_NAME, "hold");
  holdBridge(BRIDGE_NAME, "hold");
  holdBridge(BRIDGE_NAME, "release");
  expect(hasBridge()).toBe(true);
  holdBridge(BRIDGE_NAME, "release");
  expect([hasBridge(), vi.getTimerCount()]).toEqual([false, 0]);
});

it("leaves by itself if its holder never comes back", () => {
  holdBridge(BRIDGE_NAME, "hold");
  expect(hasBridge()).toBe(true);
  vi.runAllTimers();
  expect(hasBridge()).toBe(false);
});

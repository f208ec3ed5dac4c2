import { expect, it } from "vitest";
import { anySignal } from "./any-signal.ts";

it("aborts with the reason of the first signal to abort", () => {
  const [one, other] = [new AbortController(), new AbortController()];
  const signal = anySignal([one.signal, other.signal]);
  expect(signal.aborted).toBe(false);
  other.abort("first");
  one.abort("second");
  expect(signal.reason).toBe("first");
});

it("is aborted from the start if one of its signals is", () => {
  expect(anySignal([new AbortController().signal, AbortSignal.abort("early")]).reason).toBe("early");
});

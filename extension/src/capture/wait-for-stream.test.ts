import { expect, it, onTestFinished, vi } from "vitest";
import { waitForStream } from "./wait-for-stream.ts";

const pageWith = (kind) => ({ videos: [{ duration: 4, streams: [{}], source: { kind } }] });
const [LOADING, IN_DOUBT, KNOWN] = [{ videos: [] }, pageWith("recording"), pageWith("address")];

/** The last page repeats. */
async function settleOn(...pages) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const settled = waitForStream(async () => (pages.length > 1 ? pages.shift() : pages[0]));
  await vi.runAllTimersAsync();
  return settled;
}

it("looks past the doubt of a player that is still loading", async () => {
  expect(await settleOn(...Array(15).fill(LOADING), IN_DOUBT, IN_DOUBT, KNOWN, LOADING)).toBe(KNOWN);
});

it.each([LOADING, IN_DOUBT])("gives up on a page that stays as it is", async (page) => {
  expect(await settleOn(page)).toBe(page);
});

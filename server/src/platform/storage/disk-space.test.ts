import { expect, it } from "vitest";
import { temporaryFolder } from "../../testing/test-server.ts";
import { createDiskSpace, DiskFullError, freeBytesIn, reserveFor } from "./disk-space.ts";

it.each([
  [30e6, 8e6],
  [500e6, 50e6],
  [4e12, 256e6],
])("of %d usable bytes, reserves %d", (usable, reserve) => {
  expect(reserveFor(usable)).toBe(reserve);
});

it("refuses what the disk cannot hold, counting writes in progress, and evicts before it does", async () => {
  const folder = await temporaryFolder();
  const free = await freeBytesIn(folder);
  const evictions = [];
  const space = createDiskSpace({
    folder,
    storedBytes: async () => 0,
    evictableBytes: async () => free,
    evict: async (bytes) => evictions.push(bytes) === 0,
  });
  expect([await space.couldFit(1.5 * free), await space.couldFit(2.5 * free)]).toEqual([true, false]);
  await space.claim(0.6 * free, async () => {
    expect(evictions).toEqual([]);
    await expect(space.claim(0.6 * free)).rejects.toThrow(DiskFullError);
    expect(evictions).toHaveLength(1);
  });
  await space.claim(0.6 * free);
});

import { expect, it } from "vitest";
import { contentKeyOf, MAX_HASHED_BYTES, sizeInContentKey } from "./content-key.ts";

const fileOf = (size, last = 0) => new Blob([new Uint8Array(size - 1), Uint8Array.of(last)]);
const keyOf = (file, version) => contentKeyOf(file, file.size, version);

it("goes by every byte of a small file, whatever the source calls it", async () => {
  expect(await keyOf(fileOf(2_000_000), '"a"')).toBe(await keyOf(fileOf(2_000_000), '"b"'));
  expect(await keyOf(fileOf(2_000_000), '"a"')).not.toBe(await keyOf(fileOf(2_000_000, 1), '"a"'));
  expect(await contentKeyOf(fileOf(10), 11, '"a"')).toBeUndefined();
});

it("gives a large file a key only if its source names the version", async () => {
  const large = fileOf(MAX_HASHED_BYTES + 1);
  const key = await keyOf(large, '"a"');
  expect(await keyOf(large, undefined)).toBeUndefined();
  expect(await keyOf(large, '"b"')).not.toBe(key);
  expect(await contentKeyOf(large.slice(0, 1_000_000), large.size, '"a"')).toBe(key);
  expect([sizeInContentKey(key), key.length <= 64]).toEqual([large.size, true]);
});

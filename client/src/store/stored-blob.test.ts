import { expect, it } from "vitest";
import { storeBlob, toBlob } from "./stored-blob.ts";

const blob = new Blob(["picture"], { type: "image/jpeg" });

it("stores a Blob as earlier releases did, and reads theirs", async () => {
  const stored = [];
  await storeBlob(blob, async (value) => stored.push(value));
  expect(stored).toHaveLength(1);
  expect(stored[0]).toBe(blob);
  expect(toBlob(blob)).toBe(blob);
});

it("keeps the content and the type where a Blob is refused", async () => {
  const stored = [];
  await storeBlob(blob, async (value) =>
    value instanceof Blob ? Promise.reject(new DOMException("", "UnknownError")) : stored.push(value),
  );
  const read = toBlob(structuredClone(stored[0]));
  expect([await read.text(), read.type]).toEqual(["picture", "image/jpeg"]);
});

it("passes on a full disk", async () => {
  const full = new DOMException("", "QuotaExceededError");
  await expect(storeBlob(blob, () => Promise.reject(full))).rejects.toBe(full);
});

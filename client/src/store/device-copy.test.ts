import fc from "fast-check";
import { expect, it } from "vitest";
import { setPlatform } from "../platform.ts";
import { DeviceCopy } from "./device-copy.ts";

function keepFilesInMemory() {
  const stored = new Map();
  const create = async (name) => {
    const parts = [];
    return {
      write: async (bytes) => parts.push(bytes),
      close: async () => stored.set(name, new Blob(parts)),
    };
  };
  setPlatform({ files: { find: async (name) => stored.get(name), create } });
}

it("reads any range of a copy, wherever its pieces join, also once it is opened again", async () => {
  const pieces = fc.array(fc.uint8Array({ minLength: 1, maxLength: 8 }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(pieces, fc.nat(40), fc.nat(40), async (written, start, end) => {
      keepFilesInMemory();
      const copy = await DeviceCopy.open("attempt");
      for (const bytes of written) {
        await copy.append(bytes, 1000);
        await copy.flush();
      }
      const whole = Buffer.concat(written);
      for (const each of [copy, await DeviceCopy.open("attempt")]) {
        expect(Buffer.from(await each.read(start, end).arrayBuffer())).toEqual(whole.subarray(start, end));
        expect(Buffer.from(await each.read().arrayBuffer())).toEqual(whole);
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

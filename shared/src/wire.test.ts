import fc from "fast-check";
import { expect, it } from "vitest";
import { readClientMessage, writeFactsRequest, writeSaved, writeSync } from "./wire.ts";

it("reads back what it writes", () => {
  const bytes = Uint8Array.of(1, 2, 3);
  expect(readClientMessage(writeSaved(70_000))).toEqual({ type: "saved", number: 70_000 });
  expect(readClientMessage(writeFactsRequest("é:1"))).toEqual({ type: "facts", cursor: "é:1" });
  expect(readClientMessage(writeSync("answer", bytes))).toEqual({
    type: "update",
    update: bytes,
    isAnswer: true,
  });
});

it("refuses a frame cut at any point, even when more bytes share its buffer", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300 }), fc.nat(), (bytes, cut) => {
      const frame = writeSync("update", bytes);
      expect(() => readClientMessage(frame.subarray(0, cut % frame.length))).toThrow();
    }),
    { seed: 3 },
  );
});

import { CaptionError } from "@reelpass/shared/cues";
import { decodeCodePage } from "@reelpass/shared/decode-code-page";
import { readClientMessage, writeSync } from "@reelpass/shared/wire";
import fc from "fast-check";
import * as encoding from "lib0/encoding";
import { describe, expect, it } from "vitest";
import * as Y from "yjs";
import { inspectUpdate } from "../../server/src/sync/inspect-update.ts";
import { PARSERS } from "./parsers.ts";

/** Quadratic code takes minutes over a run this long, and so fails by the ordinary timeout. */
const RUN_LENGTH = 600_000;

// A refused playlist is logged, and so is each fault in its XML.
console.warn = console.error = () => undefined;

describe.each(Object.entries(PARSERS))("%s", (_, parser) => {
  const { samples, pieces, parse, refusal, runLength = RUN_LENGTH, rounds = 1 } = parser;

  function understands(text) {
    try {
      return Boolean(parse(text));
    } catch (error) {
      if (refusal && error instanceof refusal) {
        return false;
      }
      throw error;
    }
  }

  it("are read or refused when mangled, and never crash the parser", () => {
    const valid = samples.map((sample) => sample.replaceAll("¦", ""));
    const inserted = fc.oneof(fc.constantFrom("", ...pieces), fc.string({ unit: "binary", maxLength: 2 }));
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), inserted), { minLength: 1, maxLength: 4 });
    let understood = 0;
    fc.assert(
      fc.property(fc.constantFrom(...valid), edits, (sample, changes) => {
        const text = changes.reduce(
          (before, [at, cut, piece]) =>
            Array.from(before)
              .toSpliced(at % (before.length + 1), cut, piece)
              .join(""),
          sample,
        );
        understood += Number(understands(text));
      }),
      { seed: 22, numRuns: 500 },
    );
    expect(understood).toBeGreaterThan(10);
  });

  it.each(pieces)("are read or refused with a very long run of %j", (piece) => {
    const run = piece.repeat(runLength / piece.length);
    for (const parts of samples.flatMap((sample) => Array(rounds).fill(sample.split("¦")))) {
      for (let place = 1; place < parts.length; place++) {
        understands(parts.toSpliced(place, 0, run).join(""));
      }
    }
  });
});

it("decodes any bytes in some code page, or refuses them", async () => {
  const decode = (bytes, language) =>
    decodeCodePage(bytes, language).then(
      ({ text }) => void expect(text).not.toContain("\uFFFD"),
      (error) => void expect(error).toBeInstanceOf(CaptionError),
    );
  const language = fc.constantFrom("und", "en", "ru", "ja", "qaa-x-2");
  await fc.assert(fc.asyncProperty(fc.uint8Array(), language, decode), { seed: 22, numRuns: 60 });
  await decode(Buffer.alloc(RUN_LENGTH, 0xe9), "fr");
});

it("refuses a sync frame that deletes one long span again and again", () => {
  const doc = new Y.Doc({ gc: false });
  const [map, count] = [doc.getMap("links"), 40_000];
  doc.transact(() => {
    for (let index = 0; index < count; index++) {
      map.set(String(index), index);
    }
    map.clear();
  });
  // No structs, then one client's deletions.
  const numbers = [
    0,
    1,
    doc.clientID,
    5 * count,
    ...Array(5 * count)
      .fill([0, count])
      .flat(),
  ];
  const update = encoding.encode((encoder) => {
    for (const number of numbers) {
      encoding.writeVarUint(encoder, number);
    }
  });
  expect(() => inspectUpdate(doc, readClientMessage(writeSync("update", update)).update)).toThrow("twice");
});

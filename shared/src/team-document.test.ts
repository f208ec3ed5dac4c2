import fc from "fast-check";
import { expect, it, vi } from "vitest";
import * as Y from "yjs";
import { TeamDocument } from "./team-document.ts";

const entry = (id, value = 1) => ({ map: "edits", id, value });

it("proposes the very update that writing would make, and stays as it is", () => {
  const step = fc.record({
    keys: fc.uniqueArray(fc.constantFrom(..."abcdefgh"), { maxLength: 3 }),
    client: fc.nat(2),
    deletes: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const [proposing, writing] = [new TeamDocument(), new TeamDocument()];
      for (const { keys, client, deletes } of steps) {
        const entries = keys.map((key) => entry(key, client));
        const before = Y.encodeStateAsUpdate(proposing.doc);
        const update = proposing.propose(entries, client);
        expect(Y.encodeStateAsUpdate(proposing.doc)).toEqual(before);
        if (update) {
          Y.applyUpdate(proposing.doc, update);
        }
        writing.writerId = client;
        writing.add(entries);
        expect(Y.encodeStateAsUpdate(proposing.doc)).toEqual(Y.encodeStateAsUpdate(writing.doc));
        for (const { edits } of deletes ? [proposing, writing] : []) {
          edits.delete("a");
        }
      }
    }),
    { seed: 17, numRuns: 300 },
  );
});

it("makes and takes a change without walking the client ids that earlier ones left", () => {
  const old = new TeamDocument();
  for (let client = 1; client <= 50; client++) {
    old.writerId = client;
    old.add([entry(`old ${client}`)]);
  }
  const other = new TeamDocument([Y.encodeStateAsUpdate(old.doc)]);
  old.doc.on("update", (update) => Y.applyUpdate(other.doc, update));
  other.doc.on("update", () => undefined);
  const walks = [old, other].map(({ doc }) => vi.spyOn(doc.store.clients, "forEach"));
  old.add([entry("new")]);
  expect([...other.takeTouched().edits]).toEqual(["new"]);
  expect(walks.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
});

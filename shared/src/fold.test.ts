import fc from "fast-check";
import { expect, it } from "vitest";
import { foldLink, foldVideo, newEdit } from "./fold.ts";
import { newId, newToken } from "./ids.ts";

const target = newId();
const record = {
  videoId: newId(),
  token: newToken(),
  createdAt: 1,
  expiresAt: null,
  allowDownload: false,
  password: "first",
};
const edit = (id, at, set) => ({ id, value: { target, at, set } });

it("keeps edits to different fields", () => {
  const folded = foldLink(record, [edit("a", 5, { expiresAt: 9 }), edit("b", 4, { password: "second" })]);
  expect(folded.value).toEqual({ ...record, expiresAt: 9, password: "second" });
});

it("lets the later edit of a field win, and the higher id at the same instant", () => {
  const tuesday = edit("a", 2, { password: "tuesday" });
  expect(foldLink(record, [tuesday, edit("b", 1, { password: null })]).value.password).toBe("tuesday");
  expect(foldLink(record, [edit("b", 2, { password: null }), tuesday]).value.password).toBe(null);
});

it("gives one answer for every order of arrival, and removal beats any edit", () => {
  const change = fc.oneof(
    fc.record({ expiresAt: fc.option(fc.nat()) }),
    fc.record({ label: fc.string() }),
    fc.record({ removed: fc.boolean() }),
  );
  const orders = fc.array(fc.tuple(fc.nat(3), change), { maxLength: 8 }).chain((changes) => {
    const edits = changes.map(([at, set], index) => edit(`e${index}`, at, set));
    return fc.tuple(fc.constant(edits), fc.shuffledSubarray(edits, { minLength: edits.length }));
  });
  fc.assert(
    fc.property(orders, ([edits, shuffled]) => {
      expect(foldLink(record, shuffled)).toEqual(foldLink(record, edits));
      expect(foldLink(record, edits).state).toBe(
        edits.some(({ value }) => value.set.removed) ? "removed" : "live",
      );
    }),
    { seed: 1 },
  );
});

it("ignores unknown fields and edits to a link's token or video", () => {
  const folded = foldLink({ ...record, colour: "red" }, [
    edit("a", 1, { token: newToken(), videoId: newId(), x: 1 }),
  ]);
  expect(folded).toEqual({ state: "live", value: record });
});

it("closes a link whose password edit is malformed, until a later edit mends it", () => {
  const bad = edit("a", 1, { password: 42 });
  expect(foldLink(record, [bad])).toEqual({ state: "broken", problem: "Its password must be text" });
  expect(foldLink(record, [bad, edit("b", 2, { password: "new" })]).state).toBe("live");
  expect(foldLink(record, [edit("a", "soon", { password: "new" })]).state).toBe("broken");
});

it("never throws, and never calls junk live", () => {
  fc.assert(
    fc.property(fc.anything(), fc.anything(), (junk, value) => {
      expect(foldLink(junk, [{ id: "a", value }]).state).not.toBe("live");
      expect(foldVideo(junk, []).state).not.toBe("live");
    }),
    { seed: 2 },
  );
});

it("dates a new edit after the newest one seen", () => {
  expect(newEdit(target, {}, [{ at: 500 }, { at: 20 }], 100).value.at).toBe(501);
  expect(newEdit(target, {}, [{ at: 20 }], 100).value.at).toBe(100);
});

import fc from "fast-check";
import { expect, it } from "vitest";
import { createNamer } from "./zip-names.ts";

const namesOf = (titles, extension = "mov") =>
  titles.map((title) => ({ title, extension })).map(createNamer());

it("keeps a title in any script, and does not double its extension", () => {
  expect(namesOf(["Финал", "最終版 🎬", "نهائي", "Master.MOV"])).toEqual([
    "Финал.mov",
    "最終版 🎬.mov",
    "نهائي.mov",
    "Master.mov",
  ]);
});

it("numbers the names that a file system would take for one", () => {
  expect(namesOf(["Café", "cafe\u0301", "Café (2)", "CAFÉ"])).toEqual([
    "Café.mov",
    "café (2).mov",
    "Café (2) (2).mov",
    "CAFÉ (3).mov",
  ]);
});

it("makes no path, hidden file or device", () => {
  expect(
    namesOf(["../../etc/passwd", "C:\\cut", "..", ".profile", "NUL", "com1.old", "\u202egpj.exe"]),
  ).toEqual([
    "_.._etc_passwd.mov",
    "C__cut.mov",
    "Untitled.mov",
    "profile.mov",
    "_NUL.mov",
    "_com1.old.mov",
    "_gpj.exe.mov",
  ]);
});

it("gives any titles distinct names that fit a file system", () => {
  const title = fc.oneof(
    fc.string({ unit: "binary", maxLength: 200, size: "max" }),
    fc.constantFrom("a", "A", "a (2)", "한".repeat(200), `${"한".repeat(199)}x`),
  );
  fc.assert(
    fc.property(fc.array(title), (titles) => {
      const names = namesOf(titles);
      expect(new Set(names.map((name) => name.toLowerCase().normalize("NFD"))).size).toBe(titles.length);
      for (const name of names) {
        expect(name).toMatch(/^[^./\\\p{Cc}][^/\\\p{Cc}]*\.mov$/u);
        expect(Buffer.byteLength(name.normalize("NFD"))).toBeLessThanOrEqual(255);
      }
    }),
    { seed: 1 },
  );
});

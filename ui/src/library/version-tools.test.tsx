import { expect, it } from "vitest";
import { comparable } from "./version-tools.tsx";

it("leaves an embed out of the versions to compare, and keeps the others' numbers", () => {
  const versions = ["file", "embed", "file"].map((kind, index) => ({
    id: `v${index + 1}`,
    value: { source: { kind } },
    facts: {},
  }));
  expect(comparable(versions[0], versions)).toEqual([
    { videoId: "v1", version: 1 },
    { videoId: "v3", version: 3 },
  ]);
});

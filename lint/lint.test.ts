import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { PARTS } from "./layers.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const BIOME = [
  createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome"),
  "lint",
  "--vcs-enabled=false",
];
const LAYERS = [here("check-layers.js")];

/** Runs one half of `pnpm lint`, with the real settings, on a tree that holds only these files. */
function lint(command, files) {
  const root = mkdtempSync(join(tmpdir(), "reelpass-lint-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  copyFileSync(here("../biome.json"), join(root, "biome.json"));
  for (const folder of [...Object.keys(PARTS), ...Object.keys(files).map(dirname)]) {
    mkdirSync(join(root, folder), { recursive: true });
  }
  for (const [file, text] of Object.entries(files)) {
    writeFileSync(join(root, file), text);
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: root, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

const usingTypeFrom = (path) =>
  `import type { Shape as Other } from "${path}";\nexport type Shape = Other[];\n`;
const refusal = (words) => ({ status: 1, output: expect.stringContaining(words) });

it("accepts imports that point down or sideways, and anything in a test", () => {
  const files = {
    "server/src/cli/main.ts": usingTypeFrom("../library/links/link.ts"),
    "server/src/library/links/link.ts": usingTypeFrom("../videos/video.ts"),
    "server/src/library/videos/video.ts": usingTypeFrom("@reelpass/shared/api"),
    "server/src/platform/db/database.test.ts": usingTypeFrom("../../cli/main.ts"),
    "server/src/testing/server.ts": usingTypeFrom("../cli/main.ts"),
  };
  expect(lint(LAYERS, files)).toEqual({ status: 0, output: "" });
  expect(lint(BIOME, files).status).toBe(0);
});

it("refuses a circle of files, even one made of type imports", () => {
  const files = { "ui/src/one.ts": usingTypeFrom("./two.ts"), "ui/src/two.ts": usingTypeFrom("./one.ts") };
  expect(lint(BIOME, files)).toEqual(refusal("noImportCycles"));
});

it("refuses a circle of folders whose files make none, counting a subfolder as a folder", () => {
  const files = {
    "extension/src/capture/one.ts": usingTypeFrom("./page/two.ts"),
    "extension/src/capture/page/three.ts": usingTypeFrom("../four.ts"),
  };
  expect(lint(LAYERS, files)).toEqual(
    refusal("Folder circle: extension/src/capture → extension/src/capture/page → extension/src/capture"),
  );
});

it.each([
  'import { link } from "../../library/links/link.ts";',
  'import type { Link } from "../../library/links/link.ts";',
  'export * from "../../library/links/link.ts";',
  'await import("../../library/links/link.ts");',
  'type Links = typeof import("../../library/links/link.ts");',
])("refuses the upward import %s", (text) => {
  expect(lint(LAYERS, { "server/src/platform/db/rows.ts": text })).toEqual(
    refusal(
      "Upward import: server/src/platform/db/rows.ts (platform) imports server/src/library/links/link.ts (library)",
    ),
  );
});

it.each([
  ["shared/src/rule.ts", "@reelpass/ui/icon.tsx"],
  ["server/src/cli/main.ts", "@reelpass/ui/icon.tsx"],
  ["server/src/cli/main.ts", "@reelpass/client/store/database.ts"],
  ["client/src/store/rows.ts", "@reelpass/ui/icon.tsx"],
  ["ui/src/library/list.ts", "../../../extension/src/shell/badge.ts"],
  ["extension/src/store/rows.ts", "../../../server/src/platform/db/database.ts"],
])("refuses %s the use of %s", (file, path) => {
  expect(lint(LAYERS, { [file]: usingTypeFrom(path) })).toEqual(refusal("may not use"));
});

it("refuses a folder that has no layer, and source that imports test code", () => {
  expect(lint(LAYERS, { "ui/src/more/one.ts": "" })).toEqual(refusal("add ui/src/more to"));
  expect(lint(LAYERS, { "server/src/cli/main.ts": usingTypeFrom("../testing/server.ts") })).toEqual(
    refusal("Import from outside the layers"),
  );
});

it.each(["chrome.runtime.reload();", 'import { browser } from "wxt/browser";\nbrowser.runtime.reload();'])(
  "refuses extension APIs in ui: %s",
  (text) => {
    expect(lint(BIOME, { "ui/src/one.ts": text })).toEqual(refusal("cannot use extension APIs"));
  },
);

it("keeps React and extension APIs out of client", () => {
  expect(lint(BIOME, { "client/src/one.ts": "chrome.runtime.reload();" }).status).toBe(1);
  expect(lint(BIOME, { "client/src/one.ts": 'export { useState } from "react";' }).status).toBe(1);
  expect(lint(BIOME, { "client/src/one.ts": 'export { Dexie } from "dexie";' }).status).toBe(0);
});

it.each(["ui/src/library/one.ts", "extension/src/ui/popup/one.ts", "server/web/src/app/one.ts"])(
  "refuses %s the device's tables, but not their types and row checks",
  (file) => {
    const from = 'from "@reelpass/client/store/database.ts";';
    expect(lint(BIOME, { [file]: `import { db } ${from}\ndb.videos.count();` })).toEqual(
      refusal("named queries"),
    );
    expect(
      lint(BIOME, {
        [file]: `import { isListed, type Video } ${from}\nexport const check = (video: Video) => isListed(video);`,
      }).status,
    ).toBe(0);
  },
);

it.each([
  ["server/web/src/share/main.ts", "@reelpass/client/store/database.ts"],
  ["ui/src/review/panel.ts", "@reelpass/client/store/database.ts"],
  ["server/web/src/share/main.ts", "@reelpass/ui/frame/library.tsx"],
])("keeps a recipient's page light, by refusing %s the use of %s", (file, path) => {
  expect(lint(LAYERS, { [file]: usingTypeFrom(path) })).toEqual(refusal("the share page must not load"));
});

// Installs the committed project with npm, from a tarball and from a git address, each into an empty
// folder outside the checkout. Then the main browser tests run against that copy's command and extension.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const project = fileURLToPath(new URL("../..", import.meta.url));
const work = mkdtempSync(join(tmpdir(), "reelpass-install-"));
// As from a plain shell, and not from inside a pnpm script.
const plain = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(p?npm_(?!config_nodedir)|PNPM_)/.test(name)),
);
const run = (cwd, command, args, env = {}) =>
  execFileSync(command, args, { cwd, env: { ...plain, ...env }, stdio: "inherit" });

const USE_OF_CLIENT = `import { createClient } from "reelpass";
const { shareLinks } = createClient({ serverUrl: "http://127.0.0.1" });
export const url: Promise<string> = shareLinks.create({ videoId: "x", expiresInDays: 7 }).then((link) => link.url);
// @ts-expect-error: the types are real, and not any
shareLinks.create({ videoId: "x", expiresInDays: "7" });
`;

try {
  run(project, "npm", ["pack", "--silent", "--pack-destination", work]);
  const sources = { tarball: join(work, readdirSync(work)[0]), git: `git+${pathToFileURL(project)}` };
  for (const [way, source] of Object.entries(sources)) {
    const folder = join(work, way);
    mkdirSync(folder);
    run(folder, "npm", ["install", "--prefix", folder, "--no-audit", "--no-fund", source]);
    run(folder, join(folder, "node_modules/.bin/reelpass"), ["--version"]);
    run(folder, "node", [
      "--input-type=module",
      "--eval",
      'import { createClient } from "reelpass"; createClient({ serverUrl: "" })',
    ]);
    writeFileSync(join(folder, "use.mts"), USE_OF_CLIENT);
    run(folder, join(project, "node_modules/.bin/tsc"), [
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "use.mts",
    ]);
    const env = { TEST_DIST: join(folder, "node_modules/reelpass/server/dist") };
    run(
      join(project, "e2e"),
      "npx",
      [
        "playwright",
        "test",
        "--grep",
        "a new user joins, shares a page|offers both builds|the demo|a script logs in",
      ],
      env,
    );
    console.log(`The install from ${way} works.`);
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}

// Writes dist/: the command, the pages, and the extension builds that the home page offers.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { zipSync } from "fflate";
import * as vite from "vite";
import { bundleOptions, PAGE_BUILDS, packageFolder } from "./bundle.js";
import { checkMessages } from "./check-messages.js";

const dist = join(packageFolder, "dist");
const extensionBuild = (browser) => join(packageFolder, `../extension/.output/${browser}-mv3`);

function zipFolder(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return zipSync(
    Object.fromEntries(names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name))])),
  );
}

/** The client's types, pointed at the copy of the shared package's types that ships beside them. */
function writeClientTypes() {
  execSync("tsc --project tsconfig.client.json", { cwd: packageFolder, stdio: "inherit" });
  const folder = join(dist, "types/server/src/sdk");
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(/"@reelpass\/shared\/(.*?)"/g, '"../../../shared/src/$1.ts"'),
    );
  }
}

await checkMessages();
rmSync(dist, { recursive: true, force: true });
await esbuild.build(bundleOptions);
writeClientTypes();
for (const build of PAGE_BUILDS) {
  await vite.build(build);
}
cpSync(join(packageFolder, "assets/sample.mp4"), join(dist, "sample.mp4"));
cpSync(join(packageFolder, "assets/demo"), join(dist, "demo"), { recursive: true });
cpSync(extensionBuild("chrome"), join(dist, "extension"), { recursive: true });
mkdirSync(join(dist, "downloads"));
for (const browser of ["chrome", "firefox"]) {
  writeFileSync(join(dist, `downloads/reelpass-${browser}.zip`), zipFolder(extensionBuild(browser)));
}

// Rebuilds the server and its pages on change, and restarts the server when either is rewritten.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { bundleOptions, PAGE_BUILDS, packageFolder } from "./bundle.js";

const built = new Set();
let server;
let restarting = Promise.resolve();

function restartAfter(part) {
  built.add(part);
  restarting = restarting.then(async () => {
    if (server?.kill()) {
      await once(server, "exit");
    }
    if (built.size === 1 + PAGE_BUILDS.length) {
      server = spawn(process.execPath, [join(packageFolder, "dist/cli.js"), "serve"], {
        cwd: join(packageFolder, ".."),
        stdio: "inherit",
      });
    }
  });
}

const restart = {
  name: "restart",
  setup: (build) => build.onEnd(({ errors }) => void (errors.length === 0 && restartAfter("server"))),
};
await (await esbuild.context({ ...bundleOptions, plugins: [restart] })).watch();

for (const build of PAGE_BUILDS) {
  const pages = await vite.build({ ...build, build: { watch: {} } });
  pages.on("event", ({ code }) => code === "END" && restartAfter(build.configFile));
}

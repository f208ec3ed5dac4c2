import { cp, rm } from "node:fs/promises";
import { join } from "node:path";
import { DIST, startServer } from "../support/server.ts";
import { distOf } from "./build-release.ts";

/** A release's extension in a folder of its own, so that it can be upgraded there. */
export async function installRelease(version, folder) {
  const dist = join(folder, "installed");
  await cp(join(distOf(version), "extension"), join(dist, "extension"), { recursive: true });
  return dist;
}

/** Puts today's build in the same folder, and reloads it. */
export async function upgrade(old, dist) {
  await rm(join(dist, "extension"), { recursive: true });
  await cp(join(DIST, "extension"), join(dist, "extension"), { recursive: true });
  const closing = (await old.worker()).waitForEvent("close");
  await old.home.evaluate(() => chrome.runtime.reload()).catch(() => undefined);
  await closing;
  await old.restart();
}

/** For `test.use`: that release's server in place of today's. */
export const serverOf = (version) => ({
  async server({ folder }, use) {
    const server = await startServer(join(folder, "data"), [], { dist: distOf(version) });
    await use(server);
    await server.stop("SIGKILL");
  },
});

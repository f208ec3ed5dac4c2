import { join } from "node:path";
import { startServer } from "./server.ts";
import { test as base } from "./shared-storage.ts";

export const test = base.extend({
  /** Two processes that share nothing but the database and the media store. Both start at once on an empty database. */
  async pair({ storage, folder }, use) {
    const servers = await Promise.all(
      ["a", "b"].map((name) => startServer(join(folder, name), [...storage, "--token-limit", "60"])),
    );
    const [a, b] = servers;
    await use({ a, b, owner: await a.owner() });
    await Promise.all(servers.map((server) => server.stop("SIGKILL")));
  },
});

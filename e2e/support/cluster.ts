import { join } from "node:path";
import { freePort } from "../setup/free-port.js";
import { startNginx } from "./nginx.ts";
import { runUntil, startServer } from "./server.ts";
import { test as base } from "./shared-storage.ts";

const UNLIMITED = ["address", "token", "server", "comment", "media"].flatMap((name) => [
  `--${name}-limit`,
  "1000000",
]);

export const test = base.extend({
  /** Two servers and a worker on shared storage. nginx takes turns between the servers at `url`, and has only the first at `singleUrl`. */
  async cluster({ storage, folder }, use) {
    const ports = [await freePort(), await freePort()];
    const [url, singleUrl] = ports.map((port) => `http://127.0.0.1:${port}`);
    const servers = [];
    for (const name of ["a", "b"]) {
      servers.push(
        await startServer(join(folder, name), [...storage, ...UNLIMITED, "--jobs", "0", "--public-url", url]),
      );
    }
    const worker = await runUntil(/running/, ["worker", "--data", join(folder, "worker"), ...storage]);
    const site = (port, members) => `upstream at${port} {
      ${members.map((server) => `server ${new URL(server.url).host} fail_timeout=1s;`).join(" ")} keepalive 64; }
      server { listen 127.0.0.1:${port}; location / {
        proxy_pass http://at${port}; proxy_http_version 1.1; proxy_buffering off; client_max_body_size 10m;
        proxy_set_header Upgrade $http_upgrade; proxy_set_header Connection $upgrading; } }`;
    const stopNginx = await startNginx(
      folder,
      ports[0],
      `map $http_upgrade $upgrading { default upgrade; "" ""; } ${site(ports[0], servers)} ${site(ports[1], servers.slice(0, 1))}`,
    );
    await use({ url, singleUrl, servers, owner: await servers[0].owner() });
    await Promise.all([stopNginx(), ...[worker, ...servers].map((process) => process.stop("SIGKILL"))]);
  },
});

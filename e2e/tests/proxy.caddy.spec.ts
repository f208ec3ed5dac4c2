import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort } from "../setup/free-port.js";
import { TOOLS } from "../setup/tools.js";
import { reelpass } from "../support/cli.ts";
import { startServer } from "../support/server.ts";
import { test as base, expect } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";

/** Keeps Caddy on loopback, with a CA of its own that it installs nowhere. */
const LOCAL_ONLY = [
  "admin off",
  "default_bind 127.0.0.1",
  "auto_https disable_redirects",
  "local_certs",
  "skip_install_trust",
];

const test = base.extend({
  domain: async ({ folder: _ }, use) => use(`127.0.0.1:${await freePort()}`),
  flags: ({ domain }, use) => use(["--public-url", `https://${domain}`, "--trust-proxy", "127.0.0.1"]),

  async server({ folder, flags }, use) {
    const server = await startServer(join(folder, "data"), flags);
    await use(server);
    await server.stop("SIGKILL");
  },

  /** Caddy, running the very Caddyfile that we ship and the docs quote. */
  async caddy({ folder, domain, server }, use) {
    const shipped = await readFile(new URL("../../deploy/Caddyfile", import.meta.url), "utf8");
    expect(shipped).toMatch(/^\{\n/);
    expect(await readFile(new URL("../../docs/operations.md", import.meta.url), "utf8")).toContain(shipped);
    const config = join(folder, "Caddyfile");
    await writeFile(config, shipped.replace("{", ["{", ...LOCAL_ONLY].join("\n\t")));
    const env = {
      HOME: folder,
      XDG_DATA_HOME: folder,
      REELPASS_DOMAIN: domain,
      REELPASS_UPSTREAM: new URL(server.url).host,
    };
    const child = spawn(TOOLS.caddy.find(), ["run", "--config", config, "--adapter", "caddyfile"], { env });
    const exited = once(child, "exit");
    const caddy = { log: "", rootCertificate: join(folder, "caddy/pki/authorities/local/root.crt") };
    for (const output of [child.stdout, child.stderr]) {
      output.on("data", (text) => {
        caddy.log += text;
      });
    }
    await use(caddy);
    child.kill("SIGKILL");
    await exited;
  },
});

test.use({ ignoreHTTPSErrors: true });

test("behind Caddy the doctor finds no fault, a video is shared, and no token reaches the log", async ({
  server,
  owner,
  caddy,
  domain,
  flags,
  folder,
  request,
}) => {
  const url = `https://${domain}`;
  await expect(() => request.get(`${url}/healthz`), caddy.log).toPass();
  const doctor = (env) => reelpass(["doctor", "--data", server.data, ...flags], { env });
  expect(await doctor({})).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/failed +address +The certificate/),
  });
  const env = {
    NODE_EXTRA_CA_CERTS: caddy.rootCertificate,
    REELPASS_SERVER: url,
    REELPASS_TOKEN: owner.deviceToken,
  };
  const { stdout } = await doctor(env);
  for (const check of ["address", "socket", "range", "large body", "client address", "storage", "clock"]) {
    expect(stdout).toMatch(new RegExp(`^ok +${check} `, "m"));
  }

  const path = join(folder, "large.mp4");
  await writeFile(path, paddedClip(9_000_000));
  const link = JSON.parse((await reelpass(["share", path, "--json"], { env })).stdout);
  expect((await request.get(link.url)).status()).toBe(200);

  await server.stop("SIGKILL");
  const headers = { "sec-websocket-protocol": `bearer.${owner.deviceToken}`, referer: link.url };
  expect((await request.get(link.url, { headers })).status()).toBe(502);
  await expect.poll(() => caddy.log).toMatch(/"status":502.*\n/);
  expect(caddy.log).not.toContain(link.token);
  expect(caddy.log).not.toContain(owner.deviceToken);
});

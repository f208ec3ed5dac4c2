import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort } from "../setup/free-port.js";
import { startNginx } from "../support/nginx.ts";
import { seedLinks } from "../support/seed.ts";
import { expect, test } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";
import { inTurns, report, startPeer } from "./measure.ts";
import { wrk } from "./wrk.ts";

const MEBIBYTE = 2 ** 20;

test.use({
  serverFlags: ["address", "token", "server", "media"].flatMap((name) => [`--${name}-limit`, "10000000"]),
});

test("1 MiB ranges with a grant", async ({ server, owner, folder }) => {
  const path = join(folder, "video.mp4");
  await writeFile(path, paddedClip(256 * MEBIBYTE));
  const { linkId, token } = await owner.addLink({ path });
  const Cookie = `reelpass_grant=${(await server.askGrant(token)).grantToken}`;
  const [port, copyingPort] = [await freePort(), await freePort()];
  const stopNginx = await startNginx(
    folder,
    port,
    `keepalive_requests 1000000; root ${folder};
    server { listen 127.0.0.1:${port}; sendfile on; tcp_nopush on; }
    server { listen 127.0.0.1:${copyingPort}; }`,
  );
  const ranges = (address) =>
    Array.from({ length: 256 }, (_, index) => [
      address,
      { Cookie, Range: `bytes=${index * MEBIBYTE}-${(index + 1) * MEBIBYTE - 1}` },
    ]);
  const { reelpass, nginx, copying } = await inTurns(5, {
    reelpass: () => wrk(folder, server.url, ranges(`/api/v1/media/${linkId}/video`)),
    nginx: () => wrk(folder, `http://127.0.0.1:${port}`, ranges("/video.mp4")),
    copying: () => wrk(folder, `http://127.0.0.1:${copyingPort}`, ranges("/video.mp4")),
  }).finally(stopNginx);
  report(
    "1 MiB ranges with a grant, 32 connections",
    "GB/s",
    reelpass.gigabytes,
    ["nginx with `sendfile`", nginx.gigabytes],
    { atLeast: 0.9 },
  );
  report("… the same", "GB/s", reelpass.gigabytes, ["nginx without it, its default", copying.gigabytes], {
    atLeast: 0.9,
  });
});

test("getByToken among 100,000 links", async ({ server, owner, folder }) => {
  await seedLinks(server.url, owner, 100_000);
  const links = await owner.links();
  expect(links).toHaveLength(100_000);
  const guarded = await Promise.all(
    [1, 2, 3, 4, 5].map(() => owner.addLink({ path: null, password: "right" })),
  );
  const requests = links.filter((_, index) => index % 5 === 0).map(({ token }) => [`/api/v1/share/${token}`]);
  const bare = await startPeer("bare-http");

  async function whileCheckingPasswords() {
    const checks = [];
    const timer = setInterval(
      () => checks.push(server.askGrant(guarded[checks.length % 5].token, "right")),
      100,
    );
    const result = await wrk(folder, server.url, requests).finally(() => clearInterval(timer));
    expect((await Promise.all(checks)).filter(({ ok }) => ok).length).toBeGreaterThan(35);
    return result;
  }

  const { reelpass, constant, busy } = await inTurns(5, {
    reelpass: () => wrk(folder, server.url, requests),
    constant: () => wrk(folder, bare.url, requests),
    busy: whileCheckingPasswords,
  }).finally(bare.stop);
  report("`getByToken` among 100,000 links", "requests/s", reelpass.rate, ["bare node:http", constant.rate], {
    atLeast: 0.5,
  });
  report("`getByToken` p99, with 600 password checks a minute", "ms", busy.p99, ["no checks", reelpass.p99], {
    under: reelpass.p99 + 20,
  });
});

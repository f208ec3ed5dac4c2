// Runs Playwright, with these arguments, so that tests that use shared storage have their videos on a real S3 server: a one-machine Ceph, in memory.
// Needs Debian's ceph-mon, ceph-osd and radosgw.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { S3 } from "@aws-sdk/client-s3";
import { freePort } from "../setup/free-port.js";

const folder = mkdtempSync(join(tmpdir(), "reelpass-ceph-"));
const [monitorPort, gatewayPort] = [await freePort(), await freePort()];
const fsid = crypto.randomUUID();
const credentials = { accessKeyId: "test", secretAccessKey: crypto.randomUUID() };
const env = {
  ...process.env,
  CEPH_CONF: join(folder, "ceph.conf"),
  AWS_ACCESS_KEY_ID: credentials.accessKeyId,
  AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  REELPASS_S3_ENDPOINT: `http://127.0.0.1:${gatewayPort}`,
};
writeFileSync(
  env.CEPH_CONF,
  `[global]
fsid = ${fsid}
mon host = [v2:127.0.0.1:${monitorPort}]
public addr = 127.0.0.1
cluster addr = 127.0.0.1
ms bind msgr1 = false
ms mon client mode = crc
auth cluster required = none
auth service required = none
auth client required = none
run dir = ${folder}
log file = ${folder}/$name.log
mon cluster log file = ${folder}/cluster.log
mon data = ${folder}/mon
mon data avail crit = 0
osd data = ${folder}/osd
osd objectstore = memstore
osd pool default size = 1
osd pool default pg num = 4
osd crush chooseleaf type = 0
rgw data = ${folder}
rgw frontends = beast endpoint=127.0.0.1:${gatewayPort}
`,
);

const daemons = [];
const run = (line) =>
  execFileSync(line.split(" ")[0], line.split(" ").slice(1), { env, stdio: "pipe", timeout: 90_000 });
const start = (line) =>
  daemons.push(spawn(line.split(" ")[0], line.split(" ").slice(1), { env, stdio: "ignore" }));

try {
  mkdirSync(join(folder, "osd"));
  run(`monmaptool --create --fsid ${fsid} --addv a [v2:127.0.0.1:${monitorPort}] ${folder}/monmap`);
  run(`ceph-mon --mkfs --id a --monmap ${folder}/monmap`);
  start("ceph-mon --foreground --id a");
  run("ceph osd create");
  run("ceph-osd --mkfs --id 0");
  start("ceph-osd --foreground --id 0");
  run(
    `radosgw-admin user create --uid test --display-name Test --access-key test --secret ${credentials.secretAccessKey}`,
  );
  start("radosgw --foreground");
  const s3 = new S3({
    endpoint: env.REELPASS_S3_ENDPOINT,
    region: "us-east-1",
    forcePathStyle: true,
    credentials,
  });
  for (
    let tries = 1;
    !(await s3.createBucket({ Bucket: "videos" }).catch((error) => tries > 120 && Promise.reject(error)));
    tries++
  ) {
    await sleep(1000);
  }
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  process.exitCode = spawnSync("npx", ["playwright", "test", ...process.argv.slice(2)], {
    cwd,
    env,
    stdio: "inherit",
  }).status;
} finally {
  for (const daemon of daemons) {
    daemon.kill("SIGKILL");
  }
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { Validator } from "@seriousme/openapi-schema-validator";
import Sqlite from "better-sqlite3";
import { reelpass } from "../support/cli.ts";
import { readMetrics } from "../support/metrics.ts";
import { connectToTeam } from "../support/seed.ts";
import { clipPath, PASSWORD } from "../support/server.ts";
import { expect, test } from "../support/test.ts";

function oneLine(cause) {
  return {
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^reelpass: [^\\n]*${cause}[^\\n]*\\n$`)),
  };
}

test("a script logs in, shares a file, lists its link and revokes it", { tag: "@journey" }, async ({
  server,
  owner,
  folder,
}) => {
  const env = { XDG_CONFIG_HOME: folder };
  const run = (...args) => reelpass(args, { env });
  const login = (input, ...more) =>
    reelpass(["login", "--server", `${server.url}/`, "--email", owner.email, ...more], { env, input });
  expect(await run("links")).toEqual(oneLine("reelpass login first"));
  expect(await login("wrong\n")).toEqual(oneLine("email or password is wrong"));
  expect((await login(`${PASSWORD}\r\n`)).code).toBe(0);
  expect((await stat(join(folder, "reelpass/credentials.json"))).mode & 0o777).toBe(0o600);

  const shared = await run(
    "share",
    clipPath(),
    "--expires",
    "7d",
    "--password",
    "open sesame",
    "--allow-download",
    "--title",
    "Run\u001b[2J 7",
  );
  expect(shared.stderr).toContain("[########################] 100%");
  const [link] = JSON.parse((await run("links", "--json")).stdout);
  expect(link).toMatchObject({ url: shared.stdout.trim(), hasPassword: true, allowDownload: true });
  expect((link.expiresAt - Date.now()) / DAY).toBeCloseTo(7, 2);
  const { grantToken } = await server.askGrant(link.token, "open sesame");
  expect(await owner.client.videos.getByShareGrant({ grantToken })).toMatchObject({ status: "ready" });
  expect((await run("links")).stdout).toContain(`${link.url}  Run [2J 7: 1 view, expires `);
  expect((await run("revoke", link.url)).code).toBe(0);
  expect(await server.statusOf(link.token)).toBe("missing");
  expect(await run("revoke", `-${"a".repeat(20)}`)).toEqual(oneLine("no such link"));

  const job = {
    XDG_CONFIG_HOME: join(folder, "none"),
    REELPASS_SERVER: server.url,
    REELPASS_TOKEN: (await login(PASSWORD, "--print-token")).stdout.trim(),
  };
  await owner.call("POST", "/teams", { name: "Second" });
  const share = (...args) => reelpass(["share", ...args], { env: job });
  expect(await share(clipPath())).toEqual(oneLine("Choose a team"));
  const quiet = await share(clipPath("clip.webm"), "--team", "Second", "--json");
  expect([await server.statusOf(JSON.parse(quiet.stdout).token), quiet.stderr]).toEqual(["ok", ""]);

  await writeFile(join(folder, "cut.mp4"), (await readFile(clipPath())).subarray(0, 40_000));
  for (const [args, cause] of [
    [[join(folder, "cut.mp4"), "--team", owner.teamId, "--json"], "cut off"],
    [[clipPath(), "--team", `-${"a".repeat(20)}`], "Choose a team"],
    [[join(folder, "absent.mp4")], "does not exist"],
    [[join(folder, "reelpass/credentials.json")], "not a video"],
    [[clipPath(), "--expires", "0d"], "--expires must be"],
    [[clipPath(), "--password", ""], "password is empty"],
  ]) {
    expect(await share(...args)).toEqual(oneLine(cause));
  }
  expect(await owner.links()).toEqual([]);
});

test("help, the version, and one clear line for each thing that an operator gets wrong", async ({
  server,
  folder,
}) => {
  expect((await reelpass(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect((await reelpass(["--help"])).stdout).toMatch(/serve.*backup.*share FILE/s);
  expect((await reelpass(["serve", "--help"])).stdout).toContain("--trust-proxy");
  await writeFile(join(folder, "file"), "");
  const serve = (flags, env?) =>
    reelpass(["serve", "--data", join(folder, "other"), "--port", "0", ...flags], { env });
  for (const [running, cause] of [
    [() => reelpass(["launch"]), 'no command "launch"'],
    [() => serve(["--colour"]), "Unknown option '--colour'"],
    [() => serve(["--port", new URL(server.url).port]), "is in use"],
    [() => serve(["--port", "eighty"]), "--port must be a whole number"],
    [() => serve([], { REELPASS_PUBLIC_URL: "review.example.com" }), "REELPASS_PUBLIC_URL must be"],
    [() => serve(["--trust-proxy", "yes"]), "--trust-proxy must be IP addresses"],
    [() => serve(["--data", join(folder, "file/data")]), "Cannot use .*file/data"],
    [
      () => serve(["--database", "postgres://me:SECRET@127.0.0.1:1/none"]),
      "Cannot use the PostgreSQL database: connect ECONNREFUSED 127.0.0.1:1",
    ],
    [
      () => reelpass(["backup", join(folder, "backup"), "--data", join(folder, "typo")]),
      "no Reelpass database",
    ],
    [() => reelpass(["restore", folder, "--data", join(folder, "new")]), "not a finished Reelpass backup"],
  ]) {
    expect(await running()).toEqual(oneLine(cause));
  }

  new Sqlite(join(folder, "other/reelpass.db"))
    .exec("insert into kysely_migration values ('999-future', '2099-01-01')")
    .close();
  expect(await serve([])).toEqual(oneLine("newer version of Reelpass"));
});

test.describe(() => {
  test.use({ serverFlags: ["--metrics-port", "0"] });

  test("logs are JSON, metrics have their own port, the API describes itself, and SIGTERM stops cleanly", async ({
    server,
    owner,
  }) => {
    const { token } = await owner.addLink();
    await server.statusOf(token);
    const device = await connectToTeam(server.url, owner);
    const metrics = await readMetrics(server);
    expect(metrics).toContain(
      'reelpass_http_request_seconds_count{method="GET",route="/api/v1/share/:token",status="200"} 1',
    );
    expect(metrics).toContain("reelpass_sync_sockets 1");
    expect(metrics).not.toContain(token);
    expect([
      (await fetch(`${server.url}/metrics`)).status,
      (await fetch(`${server.url}/healthz`)).status,
    ]).toEqual([404, 200]);

    const openapi = await owner.call("GET", "/openapi.json");
    expect(await new Validator().validate(openapi)).toEqual({ valid: true });
    const create = openapi.paths["/videos/{videoId}/links"].post;
    expect(create.operationId).toBe("shareLinks.create");
    expect(create.requestBody.content["application/json"].schema.properties).toHaveProperty("expiresInDays");

    const closed = new Promise((resolve) =>
      device.provider.once("connection-close", ({ code }) => resolve(code)),
    );
    expect([await server.stop("SIGTERM"), await closed]).toEqual([0, 4503]);
    device.close();
  });
});

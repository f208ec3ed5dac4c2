import { readdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { HOUR } from "@reelpass/shared/time";
import { expect, it, onTestFinished, vi } from "vitest";
import { readSettings } from "../../platform/config/settings.ts";
import { startProxy } from "../../testing/faulty-proxy.ts";
import { SENDER, startMailbox } from "../../testing/mailbox.ts";
import { caller, clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";
import { startTokenProvider } from "../../testing/token-provider.ts";
import { checkClientAddress } from "./check-address.ts";
import { checkMail, checkProvider } from "./check-services.ts";
import { checkDisk } from "./check-storage.ts";
import { newDoctorToken } from "./routes.ts";
import { runChecks } from "./run-checks.ts";

const NO_FFMPEG = { ffmpeg: "no-such-program" };
const settingsOf = (flags) => readSettings(flags, {});
const finding = (status, words) => ({ status, text: expect.stringContaining(words) });

/** Runs the doctor through `url`, and returns its failures by check. The disk and programs depend on the machine. */
async function failuresAt(server, url, flags = {}) {
  const { data, database } = server.running.services.settings;
  const failures = {};
  for await (const { check, status, text } of runChecks(
    settingsOf({ data, database, "public-url": url, ...NO_FFMPEG, ...flags }),
  )) {
    if (["failed", "warning"].includes(status) && !["disk", "ffmpeg", "poppler"].includes(check)) {
      failures[check] = text;
    }
  }
  return failures;
}

it("finds each fault of a proxy and no other, says what to change, and leaves no file", async () => {
  const server = await testServer({ ...NO_FFMPEG, "trust-proxy": "127.0.0.1" });
  const anHourAhead = new Date(Date.now() + HOUR).toUTCString();
  for (const [faults, check, advice] of [
    [{}],
    [{ dropsUpgrade: true }, "socket", /pass on the Upgrade/],
    [{ dropsHeaders: ["range"] }, "range", /pass on Range/],
    [{ maxBodyBytes: 1024 * 1024 }, "large body", /takes 1 MB.*client_max_body_size/],
    [{ maxBodyBytes: 300_000, resets: true }, "large body", /takes 250 kB/],
    [{ intercept: ({ method }) => method === "PATCH" && 405 }, "large body", /allow the PATCH method/],
    [{ addsForwardedFor: false }, "client address", /add the client's address to X-Forwarded-For/],
    [{ dropsHeaders: ["x-forwarded-for"] }, "client address", /share one rate limit/],
    [{ dropsHeaders: ["authorization"] }, "address", /pass on the Authorization header/],
    [{ intercept: () => 502 }, "address", /answered 502.*point the proxy/],
    [
      { intercept: () => 302, responseHeaders: { location: "/login?next" } },
      "address",
      /redirects to \/login\./,
    ],
    [{ responseHeaders: { date: anHourAhead } }, "clock", /\d:\d\d behind that of the public address.*NTP/],
  ]) {
    const { url } = await startProxy(server.url, faults);
    vi.spyOn(server.running.services, "publicUrl").mockReturnValue(url);
    expect(await failuresAt(server, url)).toEqual(check ? { [check]: expect.stringMatching(advice) } : {});
  }
  expect(await readdir(join(server.data, "media"))).toEqual([]);
});

it("warns if the server builds its links from another address", async () => {
  const server = await testServer({ ...NO_FFMPEG, "trust-proxy": "127.0.0.1" });
  const { url } = await startProxy(server.url);
  expect(await failuresAt(server, url)).toEqual({
    address: expect.stringContaining(`its links start with ${server.url}.`),
  });
});

it.each([
  [undefined, "Add 127.0.0.1 to --trust-proxy"],
  ["127.0.0.1,128.0.0.0/1", "Any client can choose its address"],
])("finds fault with --trust-proxy %s", async (trusted, advice) => {
  const server = await testServer({ ...NO_FFMPEG, "trust-proxy": trusted });
  const { url } = await startProxy(server.url);
  const token = newDoctorToken(server.running.services);
  expect(await checkClientAddress({ url, token })).toEqual(finding("failed", advice));
});

it("passes a server with no proxy, and finds lost storage, a wrong folder and an address that hangs up", async () => {
  const server = await testServer(NO_FFMPEG);
  const { url, data, owner } = server;
  await owner.addVideo({ path: clipPath() });
  expect(await failuresAt(server, url)).toEqual({});
  expect(await failuresAt(server, url, { data: await temporaryFolder(), database: undefined })).toEqual({
    database: expect.stringContaining("--data"),
  });
  const proxy = await startProxy(url, { intercept: () => 413, resets: true });
  await rename(join(data, "media"), join(data, "unmounted"));
  expect(await failuresAt(server, proxy.url)).toEqual({
    address: expect.stringContaining("cannot be reached"),
    storage: expect.stringContaining("is mounted"),
  });
});

it("answers only a current token that is signed with the server's key", async () => {
  const server = await testServer(NO_FFMPEG);
  const { services } = server.running;
  const statuses = async (token) => {
    const call = caller(server.url, token);
    const answers = [
      call("GET", "/doctor/client"),
      call("GET", "/doctor/range"),
      call("PATCH", "/doctor/body", "x"),
    ];
    return (await Promise.all(answers)).map(({ status }) => status);
  };
  const token = newDoctorToken(services);
  expect(await statuses(token)).toEqual([200, 200, 200]);
  const { grantToken } = await server.guest((await server.owner.addLink()).token);
  const anotherServers = newDoctorToken({ ...services, keys: { ticketKey: "another" } });
  for (const other of [undefined, grantToken, server.owner.deviceToken, anotherServers, `9${token}`]) {
    expect(await statuses(other)).toEqual([401, 401, 401]);
  }
  server.advance(HOUR);
  expect(await statuses(token)).toEqual([401, 401, 401]);
});

it("signs in to the mail server, and sends nothing", async () => {
  const mailbox = await startMailbox({
    onAuth: ({ password }, _session, done) =>
      done(password === "right" ? null : new Error("No"), { user: "me" }),
  });
  onTestFinished(mailbox.stop);
  const check = (password) =>
    checkMail(
      settingsOf({ "smtp-url": mailbox.url.replace("//", `//me:${password}@`), "mail-from": SENDER }),
    );
  expect([await check("right"), await check("wrong")]).toMatchObject([
    { status: "ok" },
    finding("failed", "--smtp-url"),
  ]);
  expect(mailbox.messages).toEqual([]);
});

it("tries the provider's issuer and the client's secret", async () => {
  const { flags } = await startTokenProvider({ method: "basic" });
  const issuer = flags["oidc-issuer"];
  for (const [changes, expected] of [
    [{}, finding("ok", "https://example.com/api/v1/sso/callback")],
    [{ "oidc-client-secret": "old" }, finding("failed", "--oidc-client-secret")],
    [{ "oidc-issuer": issuer.slice(0, -1) }, finding("failed", `calls itself ${issuer}.`)],
    [{ "oidc-issuer": `${issuer}wrong` }, finding("failed", "Check --oidc-issuer")],
  ]) {
    expect(await checkProvider(settingsOf({ ...flags, ...changes }), "https://example.com")).toEqual(
      expected,
    );
  }
});

it("objects to a disk that cannot hold the largest video", async () => {
  const settings = settingsOf({ data: await temporaryFolder(), "max-video-size": "999999TB" });
  expect((await checkDisk(settings)).text).toContain("Add space");
});

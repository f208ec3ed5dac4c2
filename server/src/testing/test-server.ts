import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject, onTestFinished } from "vitest";
import { freePort } from "../../../e2e/setup/free-port.js";
import { createDatabase } from "../../../e2e/setup/postgres.js";
import { startServer } from "../app/start-server.ts";
import { inviteFirstOwner } from "../people/teams/invites.ts";
import { readSettings } from "../platform/config/settings.ts";
import { createClient } from "../sdk/index.ts";

export const ACCOUNT_PASSWORD = "correct horse battery";

export function clipPath(name = "clip.mp4") {
  return fileURLToPath(new URL(`../../../e2e/fixtures/clips/${name}`, import.meta.url));
}

export async function temporaryFolder(onFinished = onTestFinished) {
  const folder = await mkdtemp(join(tmpdir(), "reelpass-test-"));
  onFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** Calls the API as `token`. Gives the status, headers and parsed body, whatever the status. */
export function caller(url, token?) {
  return async (method, path, body?, headers = {}) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: {
        // A kept connection would break when a test restarts the server.
        connection: "close",
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
      body: typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text && response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  };
}

let people = 0;

/** Makes an account from an invite link, and gives the means to act as that person. */
async function joinWith(url, inviteUrl, name, operator?) {
  const email = `person${++people}@example.com`;
  const invite = inviteUrl.split("/").at(-1);
  const { body } = await caller(url)("POST", "/accounts", {
    invite,
    name,
    email,
    password: ACCOUNT_PASSWORD,
  });
  const { deviceToken } = body;
  const person = {
    ...body,
    email,
    teamId: body.teams[0].id,
    call: caller(url, deviceToken),
    client: createClient({ serverUrl: url, deviceToken }),
    async invite(role, guestName = role) {
      const invited = await person.call("POST", `/teams/${person.teamId}/invites`, { role });
      return joinWith(url, invited.body.url, guestName, operator ?? person);
    },
    /** Someone with an account on this server, whose only team is another one. */
    async outsider() {
      const other = await person.invite("viewer", "Outsider");
      await other.call("DELETE", `/teams/${person.teamId}/members/${other.user.id}`);
      await (operator ?? person).call("PATCH", `/admin/accounts/${other.user.id}`, { canCreateTeams: true });
      other.teamId = (await other.call("POST", "/teams", { name: "Other team" })).body.id;
      return other;
    },
    async addVideo({ title = "Launch cut", path = undefined, ...place } = {}) {
      const { videoId } = await person.client.videos.create({ teamId: person.teamId, title, ...place });
      if (path) {
        await person.client.videos.upload({ videoId, path });
      }
      return videoId;
    },
    async addLink({ videoId = undefined, path = undefined, title = undefined, ...options } = {}) {
      const id = videoId ?? (await person.addVideo({ path, title }));
      return { videoId: id, ...(await person.client.shareLinks.create({ videoId: id, ...options })) };
    },
  };
  return person;
}

/** A real server on a free port with its own data, an owner, and a clock that the test can move. */
export async function testServer(flags = {}, onFinished = onTestFinished) {
  const data = await temporaryFolder(onFinished);
  const database = inject("postgresUrl") && (await createDatabase(inject("postgresUrl")));
  const logs = [];
  let offset = 0;
  const given = {
    now: () => Date.now() + offset,
    uptime: () => performance.now() + offset,
    logTo: { write: (line) => logs.push(line) },
  };
  const start = (port) =>
    startServer(readSettings({ data, database, port, "log-level": "debug", ...flags }, {}), given);
  let running = await start(String(await freePort()));
  let isStopped = false;
  const { url } = running;
  const anyone = caller(url);
  const server = {
    url,
    data,
    /** For a command that is to use the same database. */
    storageFlags: ["--data", data, ...(database ? ["--database", database] : [])],
    logs,
    anyone,
    owner: await joinWith(url, await inviteFirstOwner(running.services), "Owner"),
    now: given.now,
    get running() {
      return running;
    },
    get sql() {
      return running.services.database.sql;
    },
    advance(milliseconds) {
      offset += milliseconds;
    },
    async stop() {
      if (!isStopped) {
        isStopped = true;
        await running.close();
      }
    },
    async restart(meanwhile?) {
      await server.stop();
      await meanwhile?.();
      running = await start(new URL(url).port);
      isStopped = false;
    },
    storedFiles: (kind) =>
      server.sql
        .selectFrom("files")
        .selectAll()
        .where("kind", "=", kind)
        .where("state", "=", "stored")
        .execute(),
    statusOf: async (token) => (await anyone("GET", `/share/${token}`)).body.status,
    askGrant: async (token, password?, headers = {}) =>
      (await anyone("POST", `/share/${token}/grants`, { password }, headers)).body,
    /** Calls the API as a recipient of the link. */
    async guest(token, password?) {
      const { grantToken } = await server.askGrant(token, password);
      return Object.assign(caller(url, grantToken), { grantToken });
    },
  };
  onFinished(server.stop);
  return server;
}

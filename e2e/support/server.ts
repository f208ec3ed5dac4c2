import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { request } from "@reelpass/shared/http-client";

import { createClient } from "../../server/dist/client.js";
import { freePort } from "../setup/free-port.js";

/** The build under test: the checkout's, or an installed copy's for `pnpm test:install`. */
export const DIST = process.env.TEST_DIST ?? fileURLToPath(new URL("../../server/dist", import.meta.url));
export const CLI = `${DIST}/cli.js`;
/** Without Playwright's FORCE_COLOR, which makes Node print a warning wherever NO_COLOR is set. */
export const PLAIN_ENV = { ...process.env, FORCE_COLOR: undefined };
export const PASSWORD = "correct horse battery";

export function clipPath(name = "clip.mp4") {
  return fileURLToPath(new URL(`../fixtures/clips/${name}`, import.meta.url));
}

/** Runs a long-lived command of the built product, and resolves once its output matches `ready`. */
export async function runUntil(ready, args, { env = {}, dist = DIST } = {}) {
  const child = spawn(process.execPath, [`${dist}/cli.js`, ...args], {
    env: { ...PLAIN_ENV, TZ: "UTC", ...env },
  });
  const exited = once(child, "exit");
  const running = {
    pid: child.pid,
    output: "",
    log: "",
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
  child.stderr.on("data", (text) => {
    running.log += text;
  });
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => {
      running.output += text;
      if (ready.test(running.output)) {
        resolve();
      }
    });
    exited.then(() => reject(new Error(`It stopped before it was ready: ${running.log}`)));
  });
  return running;
}

let people = 0;

/** Makes an account over HTTP. */
async function join(serverUrl, inviteUrl, name) {
  const email = `person${++people}@example.com`;
  const invite = inviteUrl.split("/").at(-1);
  const account = await createClient({ serverUrl }).accounts.create({
    invite,
    name,
    email,
    password: PASSWORD,
  });
  const { deviceToken } = account;
  const teamId = account.teams[0].id;
  const client = createClient({ serverUrl, deviceToken });
  const call = (method, path, body?) => request(serverUrl, method, path, { token: deviceToken, body });
  return {
    ...account,
    email,
    teamId,
    client,
    call,
    invite: async (role, guest) =>
      join(serverUrl, (await call("POST", `/teams/${teamId}/invites`, { role })).url, guest),
    links: () => client.shareLinks.listForTeam({ teamId }),
    /** `place` is `versionOf` or `collectionId`. */
    async addVideo({ title = "Launch cut", path = clipPath(), ...place } = {}) {
      const { videoId } = await client.videos.create({ teamId, title, ...place });
      await (path && client.videos.upload({ videoId, path }));
      return videoId;
    },
    async addLink({ title = "Launch cut", path = clipPath(), videoId = undefined, ...options } = {}) {
      const id = videoId ?? (await client.videos.create({ teamId, title })).videoId;
      if (!videoId && path) {
        await client.videos.upload({ videoId: id, path });
      }
      return { videoId: id, ...(await client.shareLinks.create({ videoId: id, ...options })) };
    },
  };
}

/** The built server in a process of its own, in UTC. */
export async function startServer(data, flags = [], options = {}) {
  const serve = (port, env = {}) =>
    runUntil(/Extension/, ["serve", "--data", data, "--port", port, ...flags], { env, ...options });
  let running = await serve(String(await freePort()));
  const url = await listeningUrl(running);
  const joinLink = /\S+\/join\/\S+/.exec(running.output)?.[0];
  let owner;
  return {
    url,
    data,
    joinLink,
    get process() {
      return running;
    },
    owner() {
      owner ??= join(url, joinLink, "Owner");
      return owner;
    },
    stop: (signal?) => running.stop(signal),
    async start(env = {}) {
      running = await serve(new URL(url).port, env);
    },
    statusOf: async (token) => (await request(url, "GET", `/share/${token}`)).status,
    askGrant: (token, password?) =>
      request(url, "POST", `/share/${token}/grants`, { body: { password } }).catch((error) => error.body),
  };
}

async function listeningUrl(running) {
  while (!running.log.includes('"listening"')) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return /"url":"([^"]+)"/.exec(running.log)[1];
}

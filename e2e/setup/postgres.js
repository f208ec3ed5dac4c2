import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { makeCertificate } from "./certificate.js";
import { freePort } from "./free-port.js";
import { TOOLS } from "./tools.js";

const NOBODY = 65_534;

/** A real, throwaway PostgreSQL on loopback. */
export async function startPostgres({ withTls = false } = {}) {
  const initdb = TOOLS.postgres.find();
  const folder = mkdtempSync(join(tmpdir(), "reelpass-postgres-"));
  // PostgreSQL refuses to run as root.
  const options = { cwd: folder, ...(process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }) };
  if (options.uid) {
    chownSync(folder, NOBODY, NOBODY);
  }
  execFileSync(
    initdb,
    ["-D", folder, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"],
    options,
  );
  const port = await freePort();
  // No test cuts the machine's power, so nothing here needs to reach the disk.
  const flags = ["-D", folder, "-p", port, "-h", "127.0.0.1", "-k", "", "-F", "-c", "lc_messages=C"];
  if (withTls) {
    makeCertificate(folder, options);
    flags.push("-l");
  }
  const server = spawn(join(dirname(initdb), "postgres"), flags, options);
  const exited = once(server, "exit");
  await new Promise((resolve, reject) => {
    server.stderr.on("data", (text) => text.includes("ready to accept connections") && resolve());
    exited.then(() => reject(new Error("PostgreSQL did not start")));
  });
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async stop() {
      server.kill("SIGQUIT");
      await exited;
      // Hundreds of databases are slow to delete, and Vitest needs its event loop meanwhile to stop its workers.
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export async function queryOnce(connectionString, text) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Gives the address of a new, empty database on the same server. */
export async function createDatabase(serverUrl) {
  const name = `test_${crypto.randomUUID().replaceAll("-", "")}`;
  await queryOnce(serverUrl, `create database ${name}`);
  return serverUrl.replace(/postgres$/, name);
}

/** Vitest's global set-up. */
export default async function setup(project) {
  const postgres = await startPostgres();
  project.provide("postgresUrl", postgres.url);
  return postgres.stop;
}

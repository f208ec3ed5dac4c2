import { isIPv6 } from "node:net";
import { OperatorError } from "../../platform/config/operator-error.ts";
import type { Settings } from "../../platform/config/settings.ts";
import type { Database } from "../../platform/db/database.ts";
import { openExistingDatabase } from "../../platform/db/open-database.ts";
import { loadServerKeys } from "../../platform/passwords/server-keys.ts";
import {
  checkClientAddress,
  checkLargeBody,
  checkRange,
  checkReachable,
  checkSocket,
} from "./check-address.ts";
import { checkClock } from "./check-clock.ts";
import { checkImages, checkPoppler } from "./check-drawing.ts";
import { checkFfmpeg } from "./check-ffmpeg.ts";
import { checkMail, checkProvider } from "./check-services.ts";
import { checkDisk, checkStorage } from "./check-storage.ts";
import { causeOf, type Finding, failed, ok, skipped } from "./finding.ts";
import { newDoctorToken } from "./routes.ts";

const PROXY_CHECKS = {
  socket: checkSocket,
  range: checkRange,
  "large body": checkLargeBody,
  "client address": checkClientAddress,
};

export type NamedFinding = Finding & { check: string };

function addressOf({ publicUrl, host, port }: Settings): string {
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return publicUrl ?? `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}

/** Runs one check. `advice` goes with an error that the check does not explain itself. */
async function attempt(check: string, run: () => Promise<Finding>, advice = ""): Promise<NamedFinding> {
  const finding = await run().catch((error) =>
    failed(error instanceof OperatorError ? error.message : `${causeOf(error)}. ${advice}`.trim()),
  );
  return { check, ...finding };
}

/** Runs every check, and yields each finding as it is made. A failure skips only the checks that depend on it. */
export async function* runChecks(settings: Settings): AsyncGenerator<NamedFinding> {
  const target = { url: addressOf(settings), token: "" };
  let database: Database | undefined;
  async function checkDatabase(): Promise<Finding> {
    database = await openExistingDatabase(settings, { keepsSchema: true });
    target.token = newDoctorToken({ keys: await loadServerKeys(database.sql), now: Date.now });
    return ok(`${settings.database ? "PostgreSQL" : `SQLite in ${settings.data}`} opens.`);
  }
  const needsDatabase = skipped("Needs the database.");
  try {
    yield await attempt(
      "database",
      checkDatabase,
      "Check --data and --database, and run this as the server's user.",
    );
    const address = await attempt("address", async () =>
      target.token ? checkReachable(target) : needsDatabase,
    );
    yield address;
    const isReachable = address.status === "ok" || address.status === "warning";
    for (const [name, check] of Object.entries(PROXY_CHECKS)) {
      const run = async () => (isReachable ? check(target) : skipped("Needs the address."));
      yield await attempt(name, run, "The proxy's log may say why.");
    }
    yield await attempt("ffmpeg", () => checkFfmpeg(settings), "Reinstall ffmpeg, or check --ffmpeg.");
    yield await attempt("images", checkImages, "Reinstall Reelpass, with its optional dependencies.");
    yield await attempt("poppler", checkPoppler, "Reinstall Poppler.");
    yield await attempt("disk", () => checkDisk(settings), "Check --data and --media.");
    yield await attempt("storage", async () => (database ? checkStorage(settings, database) : needsDatabase));
    yield await attempt("mail", () => checkMail(settings));
    yield await attempt("provider", () => checkProvider(settings, target.url));
    yield await attempt("clock", () => checkClock(settings, target.url, database));
  } finally {
    await database?.close();
  }
}

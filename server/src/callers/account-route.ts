// Who holds a device token.

import { HOUR } from "@reelpass/shared/time";
import type { Logger } from "pino";
import type { Clock } from "../config/clock.ts";
import type { Database } from "../db/database.ts";
import type { Sql } from "../db/tables.ts";
import { ApiError } from "../http/api-error.ts";
import type { Call } from "../http/route.ts";
import { bearerToken, guardedBy } from "../http/route.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { Author } from "../sync/peer.ts";

export interface CallerNeeds {
  database: Database;
  now: Clock;
  log: Logger;
}

export type Caller = Author;

const deviceByToken = (sql: Sql, tokenHash: string) =>
  sql
    .selectFrom("devices")
    .innerJoin("users", "users.id", "devices.userId")
    .select(["devices.id as deviceId", "userId", "users.name", "lastSeenAt"])
    .where("tokenHash", "=", tokenHash);

export async function findCaller(
  { database, now, log }: CallerNeeds,
  deviceToken: string,
): Promise<Caller | undefined> {
  const device = await database.lookUp(deviceByToken, hashToken(deviceToken));
  if (device && device.lastSeenAt < now() - HOUR) {
    await database.sql
      .updateTable("devices")
      .set({ lastSeenAt: now() })
      .where("id", "=", device.deviceId)
      .execute()
      .catch((err) => log.warn({ err }, "could not note a device's last use"));
  }
  return device;
}

export async function requireCaller(needs: CallerNeeds, { request }: Call): Promise<Caller> {
  const caller = await findCaller(needs, bearerToken(request) ?? "");
  if (!caller) {
    throw new ApiError(401, "notSignedIn", "Sign in first: the device token is missing or was signed out.");
  }
  return caller;
}

export function accountRoute(needs: CallerNeeds) {
  return guardedBy("account", async (call) => ({ caller: await requireCaller(needs, call) }));
}

import type { DeviceSummary } from "@reelpass/shared/api";
import { newId, newToken } from "@reelpass/shared/ids";
import { HOUR } from "@reelpass/shared/time";
import type { Sql } from "../db/tables.ts";
import { ApiError, notFound } from "../http/api-error.ts";
import { bearerToken, type Call, guardedBy } from "../http/route.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { Core } from "../services.ts";

export interface Caller {
  deviceId: string;
  userId: string;
  name: string;
}

const deviceByToken = (sql: Sql) =>
  sql
    .selectFrom("devices")
    .innerJoin("users", "users.id", "devices.userId")
    .select(["devices.id as deviceId", "userId", "users.name", "lastSeenAt"])
    .where("tokenHash", "=", "");

export async function findCaller(
  { database, now, log }: Core,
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

export async function requireCaller({ services, request }: Call): Promise<{ caller: Caller }> {
  const caller = await findCaller(services, bearerToken(request) ?? "");
  if (!caller) {
    throw new ApiError(401, "notSignedIn", "Sign in first: the device token is missing or was signed out.");
  }
  return { caller };
}

export const accountRoute = guardedBy("account", requireCaller);

export async function addDevice(sql: Sql, userId: string, name: string, now: number): Promise<string> {
  const deviceToken = newToken();
  await sql
    .insertInto("devices")
    .values({ id: newId(), userId, name, tokenHash: hashToken(deviceToken), createdAt: now, lastSeenAt: now })
    .execute();
  return deviceToken;
}

export async function listDevices({ database }: Core, caller: Caller): Promise<DeviceSummary[]> {
  const devices = await database.sql
    .selectFrom("devices")
    .select(["id", "name", "createdAt", "lastSeenAt"])
    .where("userId", "=", caller.userId)
    .orderBy("createdAt")
    .execute();
  return devices.map((device) => ({ ...device, isCurrent: device.id === caller.deviceId }));
}

export async function signOut({ database }: Core, caller: Caller, deviceId: string): Promise<void> {
  const { numDeletedRows } = await database.sql
    .deleteFrom("devices")
    .where("id", "=", deviceId === "current" ? caller.deviceId : deviceId)
    .where("userId", "=", caller.userId)
    .executeTakeFirst();
  if (!numDeletedRows) {
    throw notFound("device");
  }
  database.announce({ type: "access", userId: caller.userId });
}

import type { DeviceSummary } from "@reelpass/shared/api";
import { newId, newToken } from "@reelpass/shared/ids";
import type { Caller } from "../callers/account-route.ts";
import type { Database } from "../db/database.ts";
import type { Sql } from "../db/tables.ts";
import { ApiError, notFound } from "../http/api-error.ts";
import { hashToken } from "../passwords/hash-token.ts";

export interface NewDevice {
  deviceId: string;
  userId: string;
  deviceToken: string;
}

export async function addDevice(sql: Sql, userId: string, name: string, now: number): Promise<NewDevice> {
  const user = await sql
    .selectFrom("users")
    .select("state")
    .where("id", "=", userId)
    .executeTakeFirstOrThrow();
  if (user.state !== "active") {
    throw new ApiError(403, "accountDisabled", "Whoever runs the server has disabled this account.");
  }
  const [deviceId, deviceToken] = [newId(), newToken()];
  await sql
    .insertInto("devices")
    .values({
      id: deviceId,
      userId,
      name,
      tokenHash: hashToken(deviceToken),
      createdAt: now,
      lastSeenAt: now,
    })
    .execute();
  return { deviceId, userId, deviceToken };
}

export async function listDevices(
  { database }: { database: Database },
  caller: Caller,
): Promise<DeviceSummary[]> {
  const devices = await database.sql
    .selectFrom("devices")
    .select(["id", "name", "createdAt", "lastSeenAt"])
    .where("userId", "=", caller.userId)
    .where("teamId", "is", null)
    .orderBy("createdAt")
    .execute();
  return devices.map((device) => ({ ...device, isCurrent: device.id === caller.deviceId }));
}

export async function signOut(
  { database }: { database: Database },
  caller: Caller,
  deviceId: string,
): Promise<void> {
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

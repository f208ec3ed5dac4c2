import type { DeviceSummary } from "@reelpass/shared/api";
import { newId, newToken } from "@reelpass/shared/ids";
import { REFUSALS } from "@reelpass/shared/wire";
import type { Database } from "../../platform/db/database.ts";
import { readUser } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import type { Caller } from "../../platform/http/guards/account-route.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";

export interface NewDevice {
  deviceId: string;
  userId: string;
  deviceToken: string;
}

/** Throws if a device that holds one account's data signs in to another. Call it before changing or using anything. */
export function refuseOtherAccount(userId: string | undefined, onlyUserId: string | undefined): void {
  if (onlyUserId !== undefined && userId !== onlyUserId) {
    throw new ApiError(
      409,
      "otherAccount",
      "That is another account than this device's. Nothing was changed.",
    );
  }
}

export function refuseDisabled({ state }: { state: string }): void {
  if (state !== "active") {
    throw new ApiError(403, "accountDisabled", REFUSALS.accountDisabled.reason);
  }
}

export async function addDevice(sql: Sql, userId: string, name: string, now: number): Promise<NewDevice> {
  refuseDisabled(await readUser(sql, userId));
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

import { DAY, HOUR } from "@reelpass/shared/time";
import { REFUSALS } from "@reelpass/shared/wire";
import type { Logger } from "pino";
import type { Settings } from "../../config/settings.ts";
import type { Param } from "../../db/prepared.ts";
import type { Sql } from "../../db/tables.ts";
import type { TeamWriter } from "../../db/team/change-team.ts";
import type { Actor } from "../../events/audit.ts";
import { hashToken } from "../../passwords/hash-token.ts";
import { ApiError, forbidden } from "../api-error.ts";
import { bearerToken, type Call, guardedBy } from "../route.ts";

// Who holds a device token.

export interface CallerNeeds extends TeamWriter {
  log: Logger;
  settings: Pick<Settings, "deviceIdleDays">;
}

/** A token for scripts has a `via`: its name. */
export interface Caller extends Actor {
  deviceId: string;
  name: string;
}

const deviceByToken = (sql: Sql, tokenHash: Param<string>) =>
  sql
    .selectFrom("devices")
    .innerJoin("users", "users.id", "devices.userId")
    .select([
      "devices.id as deviceId",
      "userId",
      "users.name",
      "users.state",
      "lastSeenAt",
      "teamId",
      "devices.name as deviceName",
    ])
    .where("tokenHash", "=", tokenHash);

/** A device that was last used before this instant is signed out. */
export function idleCutoff({ settings, now }: Pick<CallerNeeds, "settings" | "now">): number {
  return settings.deviceIdleDays ? now() - settings.deviceIdleDays * DAY : 0;
}

/** Returns the token's holder, or the reason why it is refused. */
export async function checkDeviceToken(
  needs: CallerNeeds,
  deviceToken: string,
): Promise<Caller | "notSignedIn" | "accountDisabled"> {
  const { database, now, log } = needs;
  const device = await database.lookUp(deviceByToken, hashToken(deviceToken));
  if (device?.state === "disabled") {
    return "accountDisabled";
  }
  if (device?.state !== "active" || (!device.teamId && device.lastSeenAt < idleCutoff(needs))) {
    return "notSignedIn";
  }
  const { deviceId, userId, name } = device;
  if (device.lastSeenAt < now() - HOUR) {
    await database.sql
      .updateTable("devices")
      .set({ lastSeenAt: now() })
      .where("id", "=", deviceId)
      .execute()
      .catch((err) => log.warn({ err }, "could not note a device's last use"));
  }
  return { deviceId, userId, name, via: device.teamId ? device.deviceName : undefined };
}

export function notSignedIn(): ApiError {
  return new ApiError(401, "notSignedIn", "Sign in first: the device token is missing or was signed out.");
}

export async function requireCaller(needs: CallerNeeds, { request }: Call): Promise<Caller> {
  const caller = await checkDeviceToken(needs, bearerToken(request) ?? "");
  if (caller === "accountDisabled") {
    throw new ApiError(401, caller, REFUSALS.accountDisabled.reason);
  }
  if (caller === "notSignedIn") {
    throw notSignedIn();
  }
  return caller;
}

/** Throws for a script token, which could otherwise exceed its team and role, or regain access once revoked. */
export function refuseScripts<Who extends Caller>(caller: Who): Who {
  if (caller.via !== undefined) {
    throw forbidden("A token for scripts cannot manage accounts, members or tokens.");
  }
  return caller;
}

export function accountRoute(needs: CallerNeeds, { takesScripts = false } = {}) {
  return guardedBy("account", async (call) => {
    const caller = await requireCaller(needs, call);
    return { caller: takesScripts ? caller : refuseScripts(caller) };
  });
}

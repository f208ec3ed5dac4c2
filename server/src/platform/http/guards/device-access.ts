// What one device may do in one team, as the database has it now. Sockets, routes and tickets all ask here.

import { isAtLeast, type Role } from "@reelpass/shared/roles";
import type { REFUSALS } from "@reelpass/shared/wire";
import type { InferResult } from "kysely";
import type { Database } from "../../db/database.ts";
import { type Param, runPrepared } from "../../db/prepared.ts";
import type { Sql } from "../../db/tables.ts";

export type DeviceRefusal = keyof typeof REFUSALS;
export type DeviceAccess = { role: Role } | { role?: undefined; refusal: DeviceRefusal };

const devicesInTeam = (sql: Sql, teamId: Param<string>) =>
  sql
    .selectFrom("devices")
    .innerJoin("users", "users.id", "devices.userId")
    .leftJoin("members", (join) =>
      join.onRef("members.userId", "=", "devices.userId").on("members.teamId", "=", teamId),
    )
    .leftJoin("teams", (join) => join.on("teams.id", "=", teamId))
    .select([
      "devices.id",
      "members.role",
      "teams.state",
      "users.state as userState",
      "devices.teamId as tokenTeamId",
      "devices.role as tokenRole",
    ]);

const oneDevice = (sql: Sql, teamId: Param<string>, deviceId: Param<string>) =>
  devicesInTeam(sql, teamId).where("devices.id", "=", deviceId);

const manyDevices = (sql: Sql, teamId: Param<string>, deviceIds: Param<string>[]) =>
  devicesInTeam(sql, teamId).where("devices.id", "in", deviceIds);

/** Caps a script token's role at its creator's current role. */
export function lesserRole(role: Role, tokenRole: Role | null): Role {
  return tokenRole && isAtLeast(role, tokenRole) ? tokenRole : role;
}

function toAccess(
  teamId: string,
  row: InferResult<ReturnType<typeof oneDevice>>[number] | undefined,
): DeviceAccess {
  if (!row) {
    return { refusal: "notSignedIn" };
  }
  if (row.userState !== "active") {
    return { refusal: row.userState === "disabled" ? "accountDisabled" : "notSignedIn" };
  }
  // A deleted team's row goes once its files have.
  if ((row.state ?? "deleted") === "deleted") {
    return { refusal: "teamDeleted" };
  }
  if (!row.role || (row.tokenTeamId ?? teamId) !== teamId) {
    return { refusal: "notInTeam" };
  }
  return row.state === "active" ? { role: lesserRole(row.role, row.tokenRole) } : { refusal: "teamDisabled" };
}

export async function findAccess(
  database: Database,
  teamId: string,
  deviceId: string,
): Promise<DeviceAccess> {
  return toAccess(teamId, await database.lookUp(oneDevice, teamId, deviceId));
}

/** Does what `findAccess` does for many devices, and returns the results in the same order. */
export async function findAccesses(sql: Sql, teamId: string, deviceIds: string[]): Promise<DeviceAccess[]> {
  const rows = new Map((await runPrepared(sql, manyDevices, teamId, deviceIds)).map((row) => [row.id, row]));
  return deviceIds.map((id) => toAccess(teamId, rows.get(id)));
}

import type { Account, SignedIn } from "@reelpass/shared/api";
import { FEATURES, type Feature } from "@reelpass/shared/features";
import { version } from "../../../../package.json";
import type { Settings } from "../../platform/config/settings.ts";
import { readUser } from "../../platform/db/read-rows.ts";
import type { Caller, CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { lesserRole } from "../../platform/http/guards/device-access.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import { visitPassOf } from "../../sharing/viewers/identify.ts";
import { listTeams, mayCreateTeams } from "../teams/teams.ts";
import type { NewDevice } from "./devices.ts";

export interface DescribeNeeds extends CallerNeeds {
  keys: Pick<ServerKeys, "publicKey" | "ticketKey">;
  mailer: Mailer | undefined;
  settings: Pick<Settings, "publicUrl" | "maxVideoSize" | "deviceIdleDays" | "oidcIssuer" | "teamCreation">;
}

export function listFeatures({ mailer, settings }: DescribeNeeds): Feature[] {
  return [
    ...FEATURES,
    ...(mailer ? (["mail", "audience"] as const) : []),
    ...(settings.oidcIssuer ? (["sso"] as const) : []),
  ];
}

export async function describeAccount(
  needs: DescribeNeeds,
  { userId, deviceId }: Pick<Caller, "userId" | "deviceId">,
): Promise<Account> {
  const { sql } = needs.database;
  const { name, email, passwordHash, isOperator } = await readUser(sql, userId);
  const token = await sql
    .selectFrom("devices")
    .select(["teamId", "role"])
    .where("id", "=", deviceId)
    .executeTakeFirst();
  const teams = (await listTeams(sql, userId)).filter(({ id }) => (token?.teamId ?? id) === id);
  return {
    user: { id: userId, name },
    teams: teams.map((team) => ({ ...team, role: lesserRole(team.role, token?.role ?? null) })),
    email,
    hasPassword: passwordHash !== "",
    canCreateTeams: await mayCreateTeams(sql, needs.settings, userId),
    isOperator: isOperator === 1,
    publicKey: needs.keys.publicKey,
    publicUrl: needs.settings.publicUrl ?? null,
    serverTime: needs.now(),
    maxVideoBytes: needs.settings.maxVideoSize,
    features: listFeatures(needs),
    extensionVersion: version,
    visitPass: visitPassOf(needs, deviceId),
  };
}

export async function describeSignIn(needs: DescribeNeeds, device: NewDevice): Promise<SignedIn> {
  return { deviceToken: device.deviceToken, ...(await describeAccount(needs, device)) };
}

import type { Account, SignedIn } from "@reelpass/shared/api";
import type { Feature } from "@reelpass/shared/features";
import { FEATURES } from "@reelpass/shared/features";
import { version } from "../../../package.json";
import type { Caller, CallerNeeds } from "../callers/account-route.ts";
import type { Settings } from "../config/settings.ts";
import type { Mailer } from "../mail/mailer.ts";
import type { ServerKeys } from "../passwords/server-keys.ts";
import { listTeams } from "../teams/teams.ts";
import { visitPassOf } from "../viewers/identify.ts";
import type { NewDevice } from "./devices.ts";

export interface DescribeNeeds extends CallerNeeds {
  keys: Pick<ServerKeys, "publicKey" | "ticketKey">;
  mailer: Mailer | undefined;
  settings: Pick<Settings, "publicUrl" | "maxVideoSize">;
}

export function listFeatures({ mailer }: DescribeNeeds): Feature[] {
  return [...FEATURES, ...(mailer ? (["mail"] as const) : [])];
}

export async function describeAccount(
  needs: DescribeNeeds,
  { userId, deviceId }: Pick<Caller, "userId" | "deviceId">,
): Promise<Account> {
  const { sql } = needs.database;
  return {
    user: await sql
      .selectFrom("users")
      .select(["id", "name"])
      .where("id", "=", userId)
      .executeTakeFirstOrThrow(),
    teams: await listTeams(sql, userId),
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

import { isAtLeast, type Role } from "@reelpass/shared/roles";
import { REFUSALS } from "@reelpass/shared/wire";
import type { Sql } from "../../db/tables.ts";
import { ApiError, forbidden, notFound } from "../api-error.ts";
import { type Call, guardedBy } from "../route.ts";
import { type Caller, type CallerNeeds, requireCaller } from "./account-route.ts";
import { findAccess } from "./device-access.ts";

export interface Member extends Caller {
  teamId: string;
  role: Role;
}

interface Subject {
  kind: "team" | "video" | "link" | "collection" | "project";
  id: string;
}

async function teamOf(sql: Sql, { kind, id }: Subject): Promise<string | undefined> {
  if (kind === "team") {
    return id;
  }
  const row = await sql
    .selectFrom(`${kind}s`)
    .select("teamId")
    .where("id", "=", id)
    .where("removed", "=", 0)
    .executeTakeFirst();
  return row?.teamId;
}

function subjectInPath({ param }: Call): Subject {
  const kind =
    (["video", "link", "collection", "project"] as const).find((name) => param(`${name}Id`)) ?? "team";
  return { kind, id: param(`${kind}Id`) };
}

/** Guards a route by requiring at least the `needed` role in the team that owns its subject. */
export function teamRoute(
  needs: CallerNeeds,
  needed: Role,
  findSubject: (call: Call) => Subject = subjectInPath,
) {
  return guardedBy(needed, async (call): Promise<{ member: Member }> => {
    const caller = await requireCaller(needs, call);
    const { database } = needs;
    const subject = findSubject(call);
    const teamId = await teamOf(database.sql, subject);
    const access = teamId ? await findAccess(database, teamId, caller.deviceId) : undefined;
    const role = access?.role;
    if (access && !access.role && access.refusal === "teamDisabled") {
      throw new ApiError(403, "teamDisabled", REFUSALS.teamDisabled.reason);
    }
    if (!teamId || !role) {
      throw notFound(subject.kind);
    }
    if (!isAtLeast(role, needed)) {
      throw forbidden(`That needs the ${needed} role or above; yours is ${role}.`);
    }
    return { member: { ...caller, teamId, role } };
  });
}

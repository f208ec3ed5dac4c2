import { z } from "zod";
import { emailField } from "./account-input.ts";
import { bodyOf, nameField, switchField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

// Schemas for team administration and for the server's operator.

const text = z.string();
const number = z.number();
const flag = z.boolean();

export const SCRIPT_ROLES = ["viewer", "member", "admin"] as const;
const scriptRole = z.enum(SCRIPT_ROLES, `must be one of ${SCRIPT_ROLES.join(", ")}`);

export const scriptTokenInput = bodyOf({ name: nameField(LIMITS.name), role: scriptRole.default("member") });
export const createdScriptToken = z.object({ id: text, token: text.describe("It is shown only this once") });
export const scriptToken = z.object({
  id: text,
  name: text,
  role: text,
  creatorName: text,
  createdAt: number,
  lastSeenAt: number,
});

const DAYS_RULE = "must be a whole number of days from 1 to 3650, or null";
export const retention = bodyOf({ days: z.int(DAYS_RULE).min(1, DAYS_RULE).max(3650, DAYS_RULE).nullable() });

export const auditEntry = z.object({
  at: number,
  action: text.describe("Such as link.created, member.removed or webhook.created"),
  actorId: text.nullable(),
  actorName: text,
  subjectId: text,
  subject: text.describe("In words"),
  detail: text,
});
export const auditPage = z.object({ entries: z.array(auditEntry), nextCursor: text.nullable() });

export const serverAccount = z.object({
  userId: text,
  name: text,
  email: text,
  teamCount: number,
  disabled: flag,
  canCreateTeams: flag,
  isOperator: flag,
});
export const accountChanges = bodyOf({
  disabled: switchField,
  canCreateTeams: switchField,
  isOperator: switchField,
}).partial();

export const serverTeam = z.object({
  teamId: text,
  name: text,
  memberCount: number,
  usedBytes: number,
  quota: number.nullable().describe("In bytes. Null is the server's --team-quota"),
  hasOwner: flag.describe("False if its last owner deleted their account while it was disabled"),
  disabled: flag,
});
const QUOTA_RULE = "must be a whole number of bytes, or null";
export const teamChanges = bodyOf({
  disabled: switchField,
  quota: z.int(QUOTA_RULE).min(0, QUOTA_RULE).nullable(),
  ownerEmail: emailField.describe("Makes this account the owner of a team that has none"),
}).partial();

export type ScriptTokenInput = z.output<typeof scriptTokenInput>;
export type ScriptToken = z.infer<typeof scriptToken>;
export type AuditPage = z.infer<typeof auditPage>;
export type ServerAccount = z.infer<typeof serverAccount>;
export type AccountChanges = z.infer<typeof accountChanges>;
export type ServerTeam = z.infer<typeof serverTeam>;
export type TeamChanges = z.infer<typeof teamChanges>;

import type {
  LinkPolicy,
  LinkPolicyChanges,
  LinkRules,
  LinkShortfall,
  RuleName,
} from "@reelpass/shared/link-policy";
import { describeRefusal, describeRules, findShortfalls, rulesInForce } from "@reelpass/shared/link-rules";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { readLinkPolicy } from "../../platform/db/team/read-link-policy.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import { termsOf } from "../projection/hold-links.ts";

export function refuseShortfalls(broken: RuleName[], rules: LinkRules): void {
  if (broken.length > 0) {
    throw new ApiError(409, "linkPolicy", describeRefusal(broken, rules));
  }
}

/** Describes each half of a policy for the audit log. */
function describePolicy({ defaults, rules }: LinkPolicy): string[] {
  const { expiresInDays, allowDownload, comments, versions, preview } = defaults;
  const life = expiresInDays === null ? "no expiry" : `${expiresInDays}-day expiry`;
  const state = (isOn: boolean) => (isOn ? "on" : "off");
  return [
    `links start with ${life}, downloads ${state(allowDownload)}, comments ${comments}, versions ${versions}, preview ${state(preview)}`,
    `links require ${describeRules(rulesInForce(rules), rules) || "nothing"}`,
  ];
}

/** Changes the policy, and no link: one that works keeps working, and one that is held stays held. */
export function changeLinkPolicy(
  needs: TeamWriter & { mailer: Mailer | undefined },
  member: Member,
  changes: LinkPolicyChanges,
): Promise<LinkPolicy> {
  return changeTeam(needs, member.teamId, async (change) => {
    const { sql, teamId } = change;
    const before = await readLinkPolicy(sql, teamId);
    const policy = {
      defaults: { ...before.defaults, ...changes.defaults },
      rules: { ...before.rules, ...changes.rules },
    };
    const needsMail = ({ rules }: LinkPolicy) => rulesInForce(rules).includes("audience");
    if (!needs.mailer && needsMail(policy) && !needsMail(before)) {
      throw new ApiError(
        409,
        "noMail",
        "An audience gets its codes by mail, and this server has none set up.",
      );
    }
    const earlier = describePolicy(before);
    const details = describePolicy(policy).filter((detail) => !earlier.includes(detail));
    if (details.length > 0) {
      change.publish({ kind: "linkPolicy", id: teamId, ...policy });
      await audit(
        change,
        ...details.map((detail) => ({
          actor: member,
          action: "team.changed" as const,
          subjectId: teamId,
          detail,
        })),
      );
    }
    return policy;
  });
}

export async function listShortfalls(
  { database: { sql }, now }: TeamWriter,
  teamId: string,
): Promise<LinkShortfall[]> {
  const { rules } = await readLinkPolicy(sql, teamId);
  const links = await sql
    .selectFrom("links")
    .select([
      "id",
      "heldFor",
      "expiresAt",
      "passwordHash",
      "audience",
      "allowDownload",
      "downloadNeedsApproval",
      "preview",
      "earlierComments",
      "allowUploads",
    ])
    .where((link) => link.and({ teamId, removed: 0 }))
    .where("closedBy", "is", null)
    .where((link) => link("problem", "is", null).or("heldFor", "is not", null))
    .where((link) => link("expiresAt", "is", null).or("expiresAt", ">", now()))
    .orderBy("createdAt")
    .orderBy("id")
    .execute();
  return links
    .map((link) => ({
      linkId: link.id,
      breaks: findShortfalls(rules, termsOf(link), now()),
      isHeld: link.heldFor !== null,
    }))
    .filter(({ breaks, isHeld }) => isHeld || breaks.length > 0);
}

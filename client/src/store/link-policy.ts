import type { LinkInput } from "@reelpass/shared/link-input";
import type { LinkPolicy } from "@reelpass/shared/link-policy";
import { findShortfalls, STANDARD_POLICY, startingOptions } from "@reelpass/shared/link-rules";
import { isExpired } from "@reelpass/shared/time";
import { db, isKept, type Link, rowsSince, type Team } from "./database.ts";
import { serverNow } from "./session.ts";

/**
 * The input for a link that is made without a form. It gets the defaults of its own team. If a rule needs a password
 * or an audience the link is still made, so that no upload or recording is lost, and is held until it has one.
 */
export const QUICK_SHARE: LinkInput & { isQuickShare: true } = { isQuickShare: true };

export function policyOf(team: Team | undefined): LinkPolicy {
  return team?.linkPolicy ?? STANDARD_POLICY;
}

/** Fills in the options that the input leaves out. */
export function withTeamDefaults<Input extends LinkInput>(input: Input, policy: LinkPolicy): Input {
  const { expiresInDays, allowDownload, comments, versions, preview } = startingOptions(policy);
  // An option at its standard value stays out of the record, which an older server may not know.
  return {
    ...(input.expiresAt === undefined && { expiresInDays }),
    allowDownload,
    ...(comments !== "on" && { comments }),
    ...(preview && { preview }),
    ...input,
    versions: input.versions ?? (versions === "all" ? versions : undefined),
  };
}

/** Reads the links that are held, then those that work but break the team's rules, each newest first. */
export async function readShortLinks(teamId: string): Promise<Link[]> {
  const { rules } = policyOf(await db.teams.get(teamId));
  const now = await serverNow();
  const rank = ({ facts }: Link) => (facts.link?.heldFor ? 0 : 1);
  return (await rowsSince(db.links, teamId).toArray())
    .filter(isKept)
    .filter(({ value }) => !value.closedBy && !isExpired(value, now))
    .filter(
      ({ value, facts: { link } }) =>
        link?.heldFor || (!link?.problem && findShortfalls(rules, value, now).length > 0),
    )
    .sort((first, second) => rank(first) - rank(second) || second.value.createdAt - first.value.createdAt);
}

/** Finds a link by its token, in the teams that have a policy. Starts at the newest write, where a new link is. */
export async function findRuledLink(token: string): Promise<{ link: Link; team: Team } | undefined> {
  for (const team of await db.teams.filter(({ linkPolicy }) => linkPolicy !== undefined).toArray()) {
    const link = await rowsSince(db.links, team.id)
      .reverse()
      .filter(({ value }) => value?.token === token)
      .first();
    if (isKept(link)) {
      return { link, team };
    }
  }
  return undefined;
}

export async function readTargetOf({ teamId, value }: Link) {
  return value.showsCollection
    ? db.collections.get([teamId, value.videoId])
    : db.videos.get([teamId, value.videoId]);
}

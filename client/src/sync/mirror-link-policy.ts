import type { Fact } from "@reelpass/shared/facts";
import { formatCount } from "@reelpass/shared/format";
import { describeRules } from "@reelpass/shared/link-rules";
import { shareUrl } from "@reelpass/shared/paths";
import { db, isKept, type LinkRow, type OutboxItem } from "../store/database.ts";
import { policyOf } from "../store/link-policy.ts";
import { describe } from "../store/outbox.ts";
import { askServer, publicUrlOf, requireSession, serverSupports } from "../store/session.ts";

/** Stores the team's newest policy. When the facts start over, as after a restore, the earlier one no longer holds. */
export async function mirrorLinkPolicy(teamId: string, facts: Fact[], startsOver: boolean): Promise<void> {
  const fact = facts.findLast((each) => each.kind === "linkPolicy");
  if (fact || startsOver) {
    const linkPolicy = fact && { defaults: fact.defaults, rules: fact.rules };
    await db.teams.update(teamId, { linkPolicy, mayLackLinkPolicy: false });
  }
}

/** Fetches each policy whose fact this device may have ignored before it was updated. Call it with a fresh account. */
export async function fetchMissedPolicies(): Promise<void> {
  const lacking = () => db.teams.filter(({ mayLackLinkPolicy }) => mayLackLinkPolicy === true);
  const hasPolicies = serverSupports(await requireSession(), "linkPolicy");
  await Promise.all(
    (await lacking().primaryKeys()).map(async (teamId) => {
      const linkPolicy = hasPolicies ? await askServer("GET", `/teams/${teamId}/link-policy`) : undefined;
      // A fact that has arrived meanwhile may be newer.
      await lacking()
        .and(({ id }) => id === teamId)
        .modify({ linkPolicy, mayLackLinkPolicy: false });
    }),
  );
}

/** How many links one notice names. */
const NAMED_LINKS = 3;

const isHeld = (link: LinkRow | undefined) => Boolean(link?.value && link.facts.link?.heldFor);

/**
 * Tells this person which of their confirmed writes left a link held, and withdraws a notice once its links are
 * fixed. Call it once the rows are current.
 */
export async function reportHeld(teamId: string, confirmed: OutboxItem[], facts: Fact[]): Promise<void> {
  const ids = new Set(confirmed.flatMap(({ table, target }) => (table === "links" ? target : [])));
  if (ids.size === 0 && !facts.some(({ kind }) => kind === "link")) {
    return;
  }
  for (const { id, heldLinks } of await db.notices.toArray()) {
    if (heldLinks && !(await db.links.bulkGet(heldLinks)).some(isHeld)) {
      await db.notices.delete(id);
    }
    for (const [, linkId] of heldLinks ?? []) {
      ids.delete(linkId);
    }
  }
  const held = (await db.links.bulkGet([...ids].map((id) => [teamId, id])))
    .filter(isKept)
    .filter((link) => isHeld(link) && !link.value.closedBy);
  if (held.length === 0) {
    return;
  }
  const { rules } = policyOf(await db.teams.get(teamId));
  const publicUrl = publicUrlOf(await requireSession());
  const sentences = [];
  for (const { value, facts } of held.slice(0, NAMED_LINKS)) {
    const name = `${await describe(teamId, value)}, ${shareUrl(publicUrl, value.token)},`;
    const needs = describeRules(facts.link?.heldFor ?? [], rules);
    sentences.push(`The team's rules keep ${name} closed until it has ${needs}.`);
  }
  if (held.length > NAMED_LINKS) {
    sentences.push(`They keep ${formatCount(held.length - NAMED_LINKS, "more link")} closed too.`);
  }
  // Not listed as `changes`, which are shown as not applied: these were.
  await db.notices.add({
    message: `${sentences.join(" ")} Once edited, a link opens at the same address.`,
    changes: [],
    heldLinks: held.map(({ id }) => [teamId, id]),
  });
}

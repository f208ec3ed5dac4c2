import type { Fact } from "@reelpass/shared/facts";
import { describeRules } from "@reelpass/shared/link-rules";
import { shareUrl } from "@reelpass/shared/paths";
import { db, isKept, type LinkRow, type OutboxItem } from "../store/database.ts";
import { policyOf } from "../store/link-policy.ts";
import { publicUrlOf, requireSession } from "../store/session.ts";

/** Stores the team's newest policy. When the facts start over, as after a restore, the earlier one no longer holds. */
export async function mirrorLinkPolicy(teamId: string, facts: Fact[], startsOver: boolean): Promise<void> {
  const fact = facts.findLast((each) => each.kind === "linkPolicy");
  if (fact || startsOver) {
    await db.teams.update(teamId, { linkPolicy: fact && { defaults: fact.defaults, rules: fact.rules } });
  }
}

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
  const descriptions = new Map(confirmed.map(({ target, description }) => [target, description]));
  await db.notices.add({
    message:
      held.length === 1
        ? "A link stays closed until it meets the team's rules. Edit it, and it opens at the same address."
        : "Some links stay closed until they meet the team's rules. Edit them, and they open at the same addresses.",
    changes: held.map(
      ({ id, value, facts }) =>
        `${descriptions.get(id)}: ${shareUrl(publicUrl, value.token)} needs ${describeRules(facts.link?.heldFor ?? [], rules)}`,
    ),
    heldLinks: held.map(({ id }) => [teamId, id]),
  });
}

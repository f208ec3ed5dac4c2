import { toOptionColumns } from "@reelpass/shared/link-options";
import type { LinkRecord } from "@reelpass/shared/records";
import { isExpired } from "@reelpass/shared/time";
import { recordLastShown } from "../../media/catalog/last-shown.ts";
import type { LinkRow } from "../../platform/db/tables.ts";
import { readLinkPolicy } from "../../platform/db/team/read-link-policy.ts";
import { audit } from "../../platform/events/audit.ts";
import { type Amendment, amend, type Projection } from "./amend.ts";
import { linkAuditRecords } from "./audit-links.ts";
import { endAccess } from "./end-access.ts";
import type { StackChanges } from "./end-stacks.ts";
import { decideHold, describeHeld, type Judge, needsNote } from "./hold-links.ts";
import type { Context } from "./link-context.ts";
import { claimIdentity, findBrokenRule, keepsItsTarget, readContext, targetIn } from "./link-context.ts";
import type { Unsettled } from "./link-scopes.ts";
import type { ProjectionKeys } from "./record-facts.ts";
import { type Authored, changeable, publishIfChanged, removedEarlier, stateColumns } from "./record-facts.ts";
import { settleLinks } from "./settle-links.ts";
import { storeRecords } from "./store-records.ts";

/** What a link that is removed or broken has in place of its own options. */
const CLOSED: Partial<LinkRecord> & Pick<LinkRecord, "expiresAt" | "password"> = {
  expiresAt: null,
  password: null,
  comments: "off",
};

async function openPassword(
  keys: ProjectionKeys,
  context: Context,
  id: string,
  { password, passwordOf }: Pick<LinkRecord, "password" | "passwordOf">,
): Promise<string | null> {
  const before = context.stored.get(id);
  const known = password === before?.passwordSealed ? before.passwordHash : null;
  const own = password && (known ?? (await keys.openHash(password, id)));
  const mayBeInherited = password && !own && passwordOf && !context.foreignPasswordSources.has(passwordOf);
  return mayBeInherited ? keys.openHash(password, passwordOf) : own;
}

/** The `problem` of a closed link, which older extensions show beside it. */
const CLOSED_WITH_TARGET = "It closed when what it shows was deleted or moved to the trash";

async function decideRow(
  keys: ProjectionKeys,
  projection: Projection,
  judge: Judge,
  context: Context,
  { id, teamId, creatorId, createdAt }: Pick<LinkRow, "id" | "teamId" | "creatorId" | "createdAt">,
  stackId: string | null,
) {
  const before = context.stored.get(id);
  const claimed = claimIdentity(context, id, before);
  const written = context.records.get(id)?.folded;
  const folded = !written || targetIn(context, claimed)?.removed ? ({ state: "removed" } as const) : written;
  const link = folded.state === "live" ? folded.value : CLOSED;
  const { password } = link;
  const passwordHash = await openPassword(keys, context, id, link);
  const passwordProblem =
    password && !passwordHash ? "Its password was not sealed for this link and server" : null;
  const ruleProblem = folded.state === "live" ? findBrokenRule(context, claimed, folded.value) : null;
  const { removed, problem: recordProblem } = stateColumns(folded);
  const problem =
    recordProblem ?? ruleProblem ?? passwordProblem ?? (link.closedBy ? CLOSED_WITH_TARGET : null);
  // A link that no longer works keeps its scope, which tells retention what it showed.
  const kept = folded.state === "live" ? undefined : before;
  const expiresAt = link.expiresAt === null ? null : Math.floor(link.expiresAt);
  const row = {
    id,
    teamId,
    creatorId,
    createdAt,
    token: claimed.token,
    videoId: claimed.videoId,
    collectionId: claimed.collectionId,
    expiresAt,
    stackId,
    pinnedTo: kept?.pinnedTo ?? (link.pinnedTo ? JSON.stringify(link.pinnedTo) : null),
    closedBy: link.closedBy ?? null,
    passwordSealed: password,
    passwordHash,
    removed,
    problem,
    heldFor: removed ? null : (before?.heldFor ?? null),
    closedAt: null as number | null,
  };
  // Not a spread, which would cost a burst of links a quarter of the server's time.
  const whole = Object.assign(row, toOptionColumns(kept ? { ...link, versions: kept.versions } : link));
  if (folded.state === "live") {
    const held = decideHold(projection, judge, before, whole);
    whole.heldFor = held.length > 0 ? JSON.stringify(held) : null;
    whole.problem ??= whole.heldFor && describeHeld(held, judge.rules);
  }
  whole.closedAt = closingTime(before, whole, projection.change.now);
  return whole;
}

/**
 * Returns when a link closed. Null while it works, and so for one that later just expires: its expiry then
 * gives the time.
 */
function closingTime(
  before: LinkRow | undefined,
  row: Pick<LinkRow, "removed" | "problem" | "expiresAt">,
  now: number,
): number | null {
  if (!row.removed && !row.problem && !isExpired(row, now)) {
    return null;
  }
  return before?.closedAt ?? (before && isExpired(before, now) ? before.expiresAt : now);
}

/** The links that may change, and whose video or collection is the team's. */
function toSettle(teamId: string, context: Context, links: Authored[]): Unsettled[] {
  return links.flatMap(([id, author]) => {
    const before = context.stored.get(id);
    const record = context.records.get(id);
    const target = record && targetIn(context, record.identity);
    const mayChange =
      (!before || (before.teamId === teamId && !before.removed)) && keepsItsTarget(context, id, before);
    return mayChange && target && record.folded.state === "live"
      ? [{ id, author, before, target, link: record.folded.value }]
      : [];
  });
}

const SCOPE = ["videoId", "stackId", "versions", "pinnedTo"] as const;

/** The stacks that a changed link covered, and those that it covers now. */
function rescopedStacks(
  context: Context,
  before: LinkRow,
  row: Pick<LinkRow, (typeof SCOPE)[number]>,
): string[] {
  return SCOPE.every((column) => before[column] === row[column])
    ? []
    : [before, row]
        .flatMap(({ stackId, videoId }) => [stackId, context.videos.get(videoId ?? "")?.stackId])
        .flatMap((id) => id ?? []);
}

/**
 * Writes the links' rows, ends the access that their changes invalidate, and audits them. Returns the ids of
 * the removed links.
 */
export async function projectLinks(
  keys: ProjectionKeys,
  projection: Projection,
  links: Authored[],
  stacks: StackChanges,
  restores: Judge["restores"],
) {
  const { change, document, authors } = projection;
  const ids = links.map(([id]) => id);
  let context = await readContext(projection, ids);
  const { stackIds, isAmended } = await settleLinks(
    projection,
    toSettle(change.teamId, context, links),
    stacks,
  );
  if (isAmended) {
    context = await readContext(projection, ids);
  }
  const judge = { rules: (await readLinkPolicy(change.sql, change.teamId)).rules, restores };
  const holdNotes: Amendment[] = [];
  const rows = [];
  const changed = [];
  const auditRecords = [];
  for (const { id, author, before, owned } of changeable(change, "link", links, context.stored)) {
    const row = await decideRow(
      keys,
      projection,
      judge,
      context,
      owned,
      stackIds.get(id) ?? before?.stackId ?? null,
    );
    rows.push(row);
    publishIfChanged(change, "link", author, before, row);
    const edits = document.editsOf(id).flatMap(({ id: editId, value }) => {
      const actor = authors.edits.get(editId);
      return actor ? [{ actor, value }] : [];
    });
    auditRecords.push(...linkAuditRecords(id, author, before, row, edits));
    if (!row.removed && needsNote(projection, before, row)) {
      holdNotes.push({ author, target: id, set: { heldFor: row.heldFor && JSON.parse(row.heldFor) } });
    }
    if (!row.removed && row.heldFor !== (before?.heldFor ?? null)) {
      const detail = row.heldFor ? "closed by the team's rules" : "no longer closed by the team's rules";
      auditRecords.push({ actor: author, action: "link.changed" as const, subjectId: id, detail });
    }
    if (before) {
      changed.push({ before, row });
    }
  }
  amend(projection, holdNotes);
  await recordLastShown(
    change,
    changed.flatMap(({ before, row }) => rescopedStacks(context, before, row)),
  );
  await storeRecords(change, "links", rows, context.stored);
  await endAccess(change, changed);
  await audit(change, ...auditRecords);
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  return [...justRemoved, ...removedEarlier(change, context.stored.values())];
}

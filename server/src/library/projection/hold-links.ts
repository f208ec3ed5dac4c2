// Holds a link closed when a member's write breaks the team's rules. The write is kept, since it may have been made
// offline and its address sent. A hold is judged only when a member changes the link, so neither a change of rules,
// the passing of time nor one of the server's own edits opens or closes anything.

import { editsOfField } from "@reelpass/shared/fold";
import { type LinkRules, type RuleName, ruleNames } from "@reelpass/shared/link-policy";
import {
  describeRules,
  findShortfalls,
  type LinkTerms,
  setsRuledField,
  widensAccess,
} from "@reelpass/shared/link-rules";
import type { LinkRow } from "../../platform/db/tables.ts";
import { newEditsOf, type Projection } from "./amend.ts";
import { readRecords } from "./store-records.ts";

type TermColumns = Pick<LinkRow, "expiresAt" | "passwordHash" | "audience" | "allowDownload" | "preview">;

export function termsOf({
  expiresAt,
  passwordHash,
  audience,
  allowDownload,
  preview,
}: TermColumns): LinkTerms {
  return {
    expiresAt,
    password: passwordHash,
    audience: audience && JSON.parse(audience),
    allowDownload: allowDownload === 1,
    preview: preview === 1,
  };
}

/** Finds the `trashId`s that this commit restores from. Call it before the videos and collections are projected. */
export async function findRestores({ change, document, authors }: Projection): Promise<Set<string>> {
  const trashIds = new Set<string>();
  for (const map of ["videos", "collections"] as const) {
    const ids = [...authors[map].keys()].filter(
      (id) => editsOfField(document.editsOf(id), "trashId").at(-1)?.set.trashId === null,
    );
    for (const { trashId, teamId } of (await readRecords(change.sql, map, ids)).values()) {
      if (trashId && teamId === change.teamId) {
        trashIds.add(trashId);
      }
    }
  }
  return trashIds;
}

export interface Judge {
  rules: LinkRules;
  /** The result of `findRestores`. A link that comes back with its video is as it was, and is not judged. */
  restores: Set<string>;
}

/** Returns the rules that keep a link closed after this commit. */
export function decideHold(
  projection: Projection,
  { rules, restores }: Judge,
  before: LinkRow | undefined,
  row: TermColumns & Pick<LinkRow, "id" | "closedBy">,
): RuleName[] {
  const edits = newEditsOf(projection, row.id);
  // After a restore from backup, devices send back the server's notes of the holds that it has lost.
  const note = edits.findLast(({ set }) => set.heldFor !== undefined);
  const noted = ruleNames.max(4).safeParse(note?.set.heldFor).data;
  const held: RuleName[] = noted?.length ? noted : JSON.parse(before?.heldFor ?? "[]");
  const isReopened = Boolean(before?.closedBy && !row.closedBy && !restores.has(before.closedBy));
  const judge = () => findShortfalls(rules, termsOf(row), projection.change.now);
  if (held.length > 0) {
    const later = note && noted?.length ? edits.slice(edits.indexOf(note)) : edits;
    return isReopened || later.some(({ set }) => setsRuledField(set)) ? judge() : held;
  }
  // A broken link's row does not say what access it gave, so it is judged like a new one.
  const isNew = !before || (before.problem !== null && !before.closedBy);
  return isNew || isReopened || widensAccess(termsOf(before), termsOf(row)) ? judge() : [];
}

/** The `problem` of a held link, which older extensions show beside it. */
export function describeHeld(held: RuleName[], rules: LinkRules): string {
  return `The team's rules require ${describeRules(held, rules)}. Edit the link, and it opens at the same address`;
}

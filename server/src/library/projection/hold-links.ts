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
import { inBatches } from "../../platform/db/in-batches.ts";
import type { LinkRow } from "../../platform/db/tables.ts";
import { newEditsOf, type Projection } from "./amend.ts";
import { readRecords } from "./store-records.ts";

type TermColumns = Pick<
  LinkRow,
  | "expiresAt"
  | "passwordHash"
  | "audience"
  | "allowDownload"
  | "downloadNeedsApproval"
  | "allowUploads"
  | "preview"
  | "earlierComments"
>;

export function termsOf({
  expiresAt,
  passwordHash,
  audience,
  allowDownload,
  downloadNeedsApproval,
  allowUploads,
  preview,
  earlierComments,
}: TermColumns): LinkTerms {
  return {
    expiresAt,
    password: passwordHash,
    audience: audience && JSON.parse(audience),
    allowDownload: allowDownload === 1,
    downloadNeedsApproval: downloadNeedsApproval === 1,
    allowUploads: allowUploads === 1,
    preview: preview === 1,
    earlierComments: earlierComments === 1,
  };
}

/** Finds the `trashId`s that this commit restores from. Call it before the videos and collections are projected. */
export async function findRestores({ change, document, authors }: Projection): Promise<Set<string>> {
  const trashIds = new Set<string>();
  for (const map of ["videos", "collections"] as const) {
    const ids = [...authors[map].keys()].filter(
      (id) => editsOfField(document.editsOf(id), "trashId").at(-1)?.set.trashId === null,
    );
    for (const batch of inBatches(ids)) {
      for (const { trashId, teamId } of (await readRecords(change.sql, map, batch)).values()) {
        if (trashId && teamId === change.teamId) {
          trashIds.add(trashId);
        }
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

/**
 * Reads the hold that this commit's edits note, if any, and the edits that follow it. After a restore from backup,
 * devices send back the server's notes together with the edits that those had already judged.
 */
function readNote(projection: Projection, linkId: string) {
  const edits = newEditsOf(projection, linkId);
  const index = edits.findLastIndex(({ set }) => set.heldFor !== undefined);
  const noted = (index >= 0 && ruleNames.max(4).safeParse(edits[index]?.set.heldFor).data) || [];
  const later = noted.length > 0 ? edits.slice(index) : edits;
  return {
    noted,
    isEdited: later.some(({ set }) => setsRuledField(set)),
    isReopening: later.some(({ set }) => set.closedBy === null),
  };
}

/** Whether a link's hold must be noted: it has changed, or has outlasted an edit that a restore would judge again. */
export function needsNote(
  projection: Projection,
  before: LinkRow | undefined,
  { id, heldFor }: Pick<LinkRow, "id" | "heldFor">,
): boolean {
  if (heldFor !== (before?.heldFor ?? null)) {
    return true;
  }
  const note = heldFor === null ? undefined : readNote(projection, id);
  return Boolean(note?.isEdited || note?.isReopening);
}

/** Returns the rules that keep a link closed after this commit. */
export function decideHold(
  projection: Projection,
  { rules, restores }: Judge,
  before: LinkRow | undefined,
  row: TermColumns & Pick<LinkRow, "id" | "closedBy">,
): RuleName[] {
  const { noted, isEdited, isReopening } = readNote(projection, row.id);
  const held: RuleName[] = noted.length > 0 ? noted : JSON.parse(before?.heldFor ?? "[]");
  const isReopened = Boolean(before?.closedBy && !row.closedBy && !restores.has(before.closedBy));
  const judge = () => findShortfalls(rules, termsOf(row), projection.change.now);
  if (held.length > 0) {
    return isEdited || (isReopened && isReopening) ? judge() : held;
  }
  // A broken link's row does not say what access it gave, so it is judged like a new one.
  const isNew = !before || (before.problem !== null && !before.closedBy);
  return isNew || isReopened || widensAccess(termsOf(before), termsOf(row)) ? judge() : [];
}

const HELD_PROBLEM = "The team's rules require";

/** Whether a hold is all that is wrong with a link. Any other problem takes its place in the row. */
export const isOnlyHeld = ({ problem }: Pick<LinkRow, "problem">) =>
  problem?.startsWith(HELD_PROBLEM) === true;

/** The `problem` of a held link, which older extensions show beside it. */
export function describeHeld(held: RuleName[], rules: LinkRules): string {
  return `${HELD_PROBLEM} ${describeRules(held, rules)}. Edit the link, and it opens at the same address`;
}

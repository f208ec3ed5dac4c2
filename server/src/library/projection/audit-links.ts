import { isDeepStrictEqual } from "node:util";
import { isRemoval } from "@reelpass/shared/fold";
import { fromOptionColumns, LINK_OPTIONS, type LinkOptionColumns } from "@reelpass/shared/link-options";
import type { EditRecord } from "@reelpass/shared/records";
import type { LinkRow } from "../../platform/db/tables.ts";
import type { AuditRecord } from "../../platform/events/audit.ts";
import type { Author } from "../../sync/peer.ts";

// The audit log's entries for a write to a link. They follow its row, so that rewriting a record is logged like an edit.

type Settable = LinkOptionColumns & Pick<LinkRow, "removed" | "expiresAt" | "passwordSealed">;

const WORDS: { name: string; describe(value: unknown): string }[] = [
  {
    name: "expiresAt",
    describe: (value) => (typeof value === "number" ? `ends ${new Date(value).toJSON()}` : "never ends"),
  },
  { name: "password", describe: (value) => (value ? "new password" : "no password") },
  ...LINK_OPTIONS,
  { name: "stackId", describe: () => "follows its video's versions" },
  { name: "closedBy", describe: (value) => (value ? "closed" : "reopened") },
];

function describe(fields: Record<string, unknown>): string {
  return WORDS.flatMap((words) =>
    fields[words.name] === undefined ? [] : words.describe(fields[words.name]),
  ).join(", ");
}

function fieldsOf(row: Settable): Record<string, unknown> {
  return { ...fromOptionColumns(row), expiresAt: row.expiresAt, password: row.passwordSealed };
}

/**
 * Returns the audit entries for a write to a link. `edits` are those of this write, each with its own author.
 */
export function linkAuditRecords(
  id: string,
  actor: Author,
  before: Settable | undefined,
  row: Settable,
  edits: { actor: Author; value: unknown }[],
): AuditRecord[] {
  const auditRecords: AuditRecord[] = before ? [] : [{ actor, action: "link.created", subjectId: id }];
  for (const edit of edits.filter(({ value }) => !isRemoval(value))) {
    const set = Object((edit.value as EditRecord).set);
    const detail = describe(set);
    // Neither the version that a link is listed under nor the note of a hold is a change to its options.
    if (detail || !("anchorId" in set || "heldFor" in set)) {
      auditRecords.push({ actor: edit.actor, action: "link.changed", subjectId: id, detail });
    }
  }
  if (row.removed) {
    auditRecords.push({
      actor: edits.find(({ value }) => isRemoval(value))?.actor ?? actor,
      action: "link.removed",
      subjectId: id,
    });
  } else if (before && edits.length === 0) {
    const earlier = fieldsOf(before);
    const changed = Object.entries(fieldsOf(row)).filter(
      ([field, value]) => !isDeepStrictEqual(earlier[field], value),
    );
    const detail = describe(Object.fromEntries(changed));
    auditRecords.push(...(detail ? [{ actor, action: "link.changed" as const, subjectId: id, detail }] : []));
  }
  return auditRecords;
}

import { isRemoval } from "@reelpass/shared/fold";
import type { EditRecord } from "@reelpass/shared/records";
import { commentModeField, EDITABLE_LINK_FIELDS, versionModeField } from "@reelpass/shared/records";
import type { LinkRow } from "../../platform/db/tables.ts";
import type { AuditNote } from "../../platform/events/audit.ts";
import type { Author } from "../../sync/peer.ts";

// The audit log's entries for a write to a link. They follow its row, so that rewriting a record is logged like an edit.

type Settable = Pick<
  LinkRow,
  | "removed"
  | "expiresAt"
  | "allowDownload"
  | "passwordSealed"
  | "label"
  | "comments"
  | "versions"
  | "preview"
  | "audience"
  | "watermark"
>;

const onOrOff = (name: string) => (value: unknown) => `${name} ${value ? "on" : "off"}`;

const LOGGED_FIELDS = [...EDITABLE_LINK_FIELDS, "stackId", "closedBy"] as const;

const WORDS: Record<(typeof LOGGED_FIELDS)[number], (value: unknown) => string> = {
  expiresAt: (value) => (typeof value === "number" ? `ends ${new Date(value).toJSON()}` : "never ends"),
  allowDownload: onOrOff("downloads"),
  password: (value) => (value ? "new password" : "no password"),
  label: () => "label",
  comments: (value) => `comments ${commentModeField.safeParse(value).data ?? "changed"}`,
  versions: (value) => `shows ${versionModeField.safeParse(value).data ?? "other versions"}`,
  preview: onOrOff("preview"),
  audience: (value) => (Array.isArray(value) ? `audience of ${value.length}` : "no audience"),
  watermark: onOrOff("watermark"),
  stackId: () => "follows its video's versions",
  closedBy: (value) => (value ? "closed" : "reopened"),
};

/** Another client's edit may hold anything, so no value is copied as it is. */
function describe(fields: Record<string, unknown>): string {
  return LOGGED_FIELDS.flatMap((field) =>
    fields[field] === undefined ? [] : WORDS[field](fields[field]),
  ).join(", ");
}

function fieldsOf(row: Settable): Record<string, unknown> {
  return { ...row, password: row.passwordSealed };
}

/** `edits` are those of this write, each with its own author. */
export function linkNotes(
  id: string,
  actor: Author,
  before: Settable | undefined,
  row: Settable,
  edits: { actor: Author; value: unknown }[],
): AuditNote[] {
  const notes: AuditNote[] = before ? [] : [{ actor, action: "link.created", subjectId: id }];
  for (const edit of edits.filter(({ value }) => !isRemoval(value))) {
    const set = Object((edit.value as EditRecord).set);
    const detail = describe(set);
    // Which version a link is listed under changes nothing that it shows.
    if (detail || !("anchorId" in set)) {
      notes.push({ actor: edit.actor, action: "link.changed", subjectId: id, detail });
    }
  }
  if (row.removed) {
    notes.push({
      actor: edits.find(({ value }) => isRemoval(value))?.actor ?? actor,
      action: "link.removed",
      subjectId: id,
    });
  } else if (before && edits.length === 0) {
    const earlier = fieldsOf(before);
    const changed = Object.entries(fieldsOf(row)).filter(([field, value]) => earlier[field] !== value);
    const detail = describe(
      Object.fromEntries(
        changed.map(([field, value]) => [field, field === "audience" ? JSON.parse(String(value)) : value]),
      ),
    );
    notes.push(...(detail ? [{ actor, action: "link.changed" as const, subjectId: id, detail }] : []));
  }
  return notes;
}

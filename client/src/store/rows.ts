import {
  type Folded,
  foldCollection,
  foldLink,
  foldPlacement,
  foldProject,
  foldVideo,
  isPurge,
  isRemoval,
  orderEdits,
  type RawEdit,
} from "@reelpass/shared/fold";
import {
  EDITABLE_LINK_FIELDS,
  EDITABLE_VIDEO_FIELDS,
  type Entry,
  LINK_SCOPE_FIELDS,
  PLACEMENT_FIELDS,
} from "@reelpass/shared/records";
import type {
  CollectionRow,
  LinkRow,
  OutboxItem,
  PlacementRow,
  ProjectRow,
  VideoRow,
  WaitingChange,
} from "./database.ts";

export type AnyRow = VideoRow | LinkRow | CollectionRow | ProjectRow | PlacementRow;
export type TableName = OutboxItem["table"];

const SHOWN_FIELDS = new Set<string>([
  ...EDITABLE_LINK_FIELDS,
  ...EDITABLE_VIDEO_FIELDS,
  ...LINK_SCOPE_FIELDS,
  ...PLACEMENT_FIELDS,
  "madeAt",
]);
const FOLDS: Record<TableName, (record: unknown, edits: RawEdit[]) => Folded<unknown>> = {
  links: foldLink,
  videos: foldVideo,
  collections: foldCollection,
  projects: foldProject,
  placements: foldPlacement,
};

export function emptyRow(teamId: string, id: string): AnyRow {
  return { teamId, id, revision: 0, value: null, edits: [], waiting: [], problem: null, facts: {} };
}

function kindOf(entry: Entry): WaitingChange {
  if (entry.map !== "edits") {
    return "creation";
  }
  if (isRemoval(entry.value) || isPurge(entry.value)) {
    return "removal";
  }
  if (entry.value.set.trashId) {
    return "trash";
  }
  return entry.value.set.password ? "password" : "edit";
}

/** Keeps an edit's known, primitive fields. Another client may write anything, and IndexedDB cannot store it all. */
function plainFields(set: Record<string, unknown>): Record<string, unknown> {
  const isPlain = (value: unknown) => Object(value) !== value;
  return Object.fromEntries(
    Object.entries(set).filter(([name, value]) => SHOWN_FIELDS.has(name) && [value].flat().every(isPlain)),
  );
}

/**
 * The row for a record and its edits, with this device's waiting entries on top. A waiting removal
 * leaves the row listed, because the link still works until the server hears of it.
 */
export function foldRow(
  table: TableName,
  row: AnyRow,
  record: unknown,
  edits: RawEdit[],
  waiting: Entry[],
): AnyRow {
  const known = new Set(edits.map(({ id }) => id));
  const allEdits = [
    ...edits,
    ...waiting.filter(
      (entry) => kindOf(entry) !== "removal" && entry.map === "edits" && !known.has(entry.id),
    ),
  ];
  const first = record ?? waiting.find((entry) => entry.map === table)?.value;
  const folded = FOLDS[table](first, allEdits);
  const { link, video, collection } = row.facts as LinkRow["facts"] &
    VideoRow["facts"] &
    CollectionRow["facts"];
  const isRemoved = folded.state === "removed" || (link ?? video ?? collection)?.removed;
  // A broken edit closes a link. It stays listed as it first was, so that someone can fix or delete it.
  const shown = folded.state === "broken" ? FOLDS[table](first, []) : folded;
  return {
    ...row,
    value: !isRemoved && shown.state === "live" ? shown.value : null,
    problem: folded.state === "broken" ? folded.problem : null,
    edits: isRemoved ? [] : orderEdits(allEdits).map((edit) => ({ ...edit, set: plainFields(edit.set) })),
    waiting: [...new Set(waiting.map(kindOf))],
  } as AnyRow;
}

/** Applies one more local entry to a row. The entry's `at` must sort it last. */
export function withEntry(table: TableName, row: AnyRow, entry: Entry): AnyRow {
  const next = foldRow(table, row, row.value ?? undefined, [], [entry]);
  return {
    ...next,
    problem: row.problem,
    edits: [...row.edits, ...next.edits],
    waiting: [...new Set([...row.waiting, ...next.waiting])],
  };
}

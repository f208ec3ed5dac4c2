// A record's present state is the record, then its edits in order of `at`, then id.
// Nothing here trusts its input: any member's program can write any value to the document.

import type * as z from "zod";
import { describeIssue } from "./fields.ts";
import { newId } from "./ids.ts";
import {
  type CollectionRecord,
  collectionRecord,
  EDITABLE_COLLECTION_FIELDS,
  EDITABLE_LINK_FIELDS,
  EDITABLE_VIDEO_FIELDS,
  type EditRecord,
  type Entry,
  LINK_SCOPE_FIELDS,
  type LinkRecord,
  linkRecord,
  PLACEMENT_FIELDS,
  type Placement,
  type ProjectRecord,
  placementRecord,
  projectRecord,
  type VideoRecord,
  videoRecord,
} from "./records.ts";

export interface RawEdit {
  id: string;
  value: unknown;
}

export type Edit = Pick<EditRecord, "at" | "set"> & { id: string };

export type Folded<Value> =
  { state: "live"; value: Value } | { state: "broken"; problem: string } | { state: "removed" };

function fieldsSetBy(edit: unknown): EditRecord["set"] {
  return Object((edit as { set?: unknown } | null | undefined)?.set);
}

export function isRemoval(edit: unknown): boolean {
  return fieldsSetBy(edit).removed === true;
}

/** Asks the server to remove a video or collection, if it is still in the trash under that `trashId`. */
export function isPurge(edit: unknown): boolean {
  return typeof fieldsSetBy(edit).purges === "string";
}

/** Whether an edit is one of those that deleting makes, which a team at its size limit may still write. */
export function isCleanUp(edit: unknown): boolean {
  const { trashId, closedBy, anchorId, collectionId } = fieldsSetBy(edit);
  return (
    isRemoval(edit) || isPurge(edit) || Boolean(trashId || closedBy || anchorId) || collectionId === null
  );
}

/** Validates an edit without a schema, for speed: every change to a record checks all its edits again. */
function isEdit(value: unknown): value is EditRecord {
  const { at, set } = (value ?? {}) as Partial<Record<keyof EditRecord, unknown>>;
  return Number.isFinite(at) && Object.prototype.toString.call(set) === "[object Object]";
}

/** The well-formed edits, oldest first. */
export function orderEdits(edits: readonly RawEdit[]): Edit[] {
  const ordered: Edit[] = [];
  for (const { id, value } of edits) {
    if (isEdit(value)) {
      ordered.push({ id, at: value.at, set: value.set });
    }
  }
  return ordered.sort((first, second) => first.at - second.at || (first.id < second.id ? -1 : 1));
}

function fold<Value>(
  schema: z.ZodType<Value>,
  editable: readonly string[],
  record: unknown,
  edits: readonly RawEdit[],
): Folded<Value> {
  if (record === undefined || edits.some((edit) => isRemoval(edit.value))) {
    return { state: "removed" };
  }
  const ordered = orderEdits(edits);
  if (ordered.length < edits.length) {
    // The unreadable edit may have been a new password, so it cannot just be skipped.
    return { state: "broken", problem: "One of its changes cannot be read" };
  }
  const fields: Record<string, unknown> = { ...(record as object) };
  for (const { set } of ordered) {
    for (const field in set) {
      if (set[field] !== undefined && editable.includes(field)) {
        fields[field] = set[field];
      }
    }
  }
  const parsed = schema.safeParse(fields);
  return parsed.success
    ? { state: "live", value: parsed.data }
    : { state: "broken", problem: `Its ${describeIssue(parsed.error, "record")}` };
}

/** The edits that set this field, oldest first. */
export function editsOfField(edits: readonly RawEdit[], field: string): Edit[] {
  return orderEdits(edits.filter(({ value }) => fieldsSetBy(value)[field] !== undefined));
}

export function lastChoiceOfVersions(edits: readonly RawEdit[]): Edit | undefined {
  return editsOfField(edits, "versions").at(-1);
}

const LINK_FIELDS = [...EDITABLE_LINK_FIELDS, ...LINK_SCOPE_FIELDS];

/** Folds a link. The result's `videoId` is the version that the link is listed under now. */
export function foldLink(record: unknown, edits: readonly RawEdit[]): Folded<LinkRecord> {
  const folded = fold(linkRecord, LINK_FIELDS, record, edits);
  if (folded.state !== "live") {
    return folded;
  }
  const link = folded.value;
  if (link.anchorId && !link.showsCollection) {
    link.videoId = link.anchorId;
  }
  // What a link shows belongs to one choice of `versions`, and goes with it.
  const choice = lastChoiceOfVersions(edits);
  if (choice && !choice.set.pinnedTo && link.pinnedTo) {
    link.pinnedTo = null;
  }
  if (choice && !editsOfField(edits, "stackId").some(({ at }) => at >= choice.at)) {
    link.stackId = linkRecord.shape.stackId.safeParse((record as LinkRecord).stackId).data;
  }
  return folded;
}

export function foldVideo(record: unknown, edits: readonly RawEdit[]): Folded<VideoRecord> {
  return fold(videoRecord, EDITABLE_VIDEO_FIELDS, record, edits);
}

export function foldCollection(record: unknown, edits: readonly RawEdit[]): Folded<CollectionRecord> {
  return fold(collectionRecord, EDITABLE_COLLECTION_FIELDS, record, edits);
}

export function foldProject(record: unknown, edits: readonly RawEdit[]): Folded<ProjectRecord> {
  return fold(projectRecord, ["title"], record, edits);
}

export function isPlacing(edit: unknown): boolean {
  return PLACEMENT_FIELDS.some((field) => fieldsSetBy(edit)[field] !== undefined);
}

/** Folds a placement. Other edits to the id are ignored: a stack often has its first video's id, and outlives it. */
export function foldPlacement(earlier: unknown, edits: readonly RawEdit[]): Folded<Placement> {
  return fold(
    placementRecord,
    PLACEMENT_FIELDS,
    earlier ?? {},
    edits.filter(({ value }) => isPlacing(value) && !isRemoval(value)),
  );
}

/** Creates an edit that sorts after every one in `earlier`, even if a clock that wrote those ran ahead. */
export function newEdit(
  target: string,
  set: EditRecord["set"],
  earlier: readonly { at: number }[],
  now: number,
): Entry & { map: "edits" } {
  const at = earlier.reduce((latest, edit) => Math.max(latest, edit.at + 1), now);
  return { map: "edits", id: newId(), value: { target, at, set } };
}

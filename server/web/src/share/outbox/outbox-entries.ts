// A guest's unsent changes, one localStorage key for each comment and each tick, so that two tabs never write over
// each other's.
import type { NewComment } from "@reelpass/shared/comments";
import { recall, remember, rememberedKeys } from "@reelpass/ui/remember.ts";

export type Change =
  | { type: "post"; comment: NewComment & { authorName: string }; fileNames: string[] }
  | { type: "edit"; text: string }
  /** A comment that was still waiting may have arrived all the same, with its answer lost. */
  | { type: "delete"; wasWaiting?: boolean }
  /** Marks a thread as done, or reopens it. */
  | { type: "tick"; threadId: string; resolved: boolean };

export interface Entry {
  /** The comment's id, or `tickIdOf` it. */
  id: string;
  /** The version that was on show. */
  videoId: string;
  stackId: string;
  queuedAt: number;
  change: Change;
  /** Why the server refused it for good. It is then kept only to give the words back. */
  refusal?: string;
}

/** A tick has an entry of its own, so that it can wait beside the thread's post or edit. */
export const tickIdOf = (threadId: string) => `tick:${threadId}`;

/** Whether an entry starts a thread. Any other is about an existing one, which a later version can show too. */
export const startsThread = ({ change }: Entry) => change.type === "post" && !change.comment.parentId;

export const prefixOf = (token: string) => `outbox:${token}:`;

/** The key of an entry, and of its files. */
export const keyOf = (token: string, id: string) => prefixOf(token) + id;

export function readEntry(token: string, id: string): Entry | undefined {
  return JSON.parse(recall(keyOf(token, id)) ?? "null") ?? undefined;
}

/** Lists a link's entries in the order in which they were queued. */
export function readEntries(token: string): Entry[] {
  const prefix = prefixOf(token);
  return rememberedKeys(prefix)
    .flatMap((key) => readEntry(token, key.slice(prefix.length)) ?? [])
    .sort((one, other) => one.queuedAt - other.queuedAt);
}

export function writeEntry(token: string, id: string, entry: Entry | undefined): void {
  remember(keyOf(token, id), entry ? JSON.stringify(entry) : null);
}

/** Folds a change into the one that already waits for the same comment. */
export function combine(waiting: Change | undefined, change: Change): Change {
  if (waiting?.type === "post" && change.type === "edit") {
    return { ...waiting, comment: { ...waiting.comment, text: change.text } };
  }
  return waiting?.type === "post" && change.type === "delete" ? { type: "delete", wasWaiting: true } : change;
}

export function textOf({ change }: Entry): string {
  if (change.type === "delete" || change.type === "tick") {
    return "";
  }
  return change.type === "post" ? change.comment.text : change.text;
}

// Each tab stores its drafts under keys of its own, so no tab can write over another's words.
//
// A tab with no draft for a box shows the newest one from any tab, since that tab may have been closed.
// On the first change, send or discard it takes that draft over, and removes the original. If the first
// tab is still open, it puts its draft back, and from then on they are two drafts.
//
// The server treats a second post with the same id as a rewording of the first. So a draft gets its
// comment's id only when it is first sent, and only one draft keeps that id.
import { newId } from "@reelpass/shared/ids";
import { onChangeInOtherTab, recall, remember, rememberedKeys } from "../../remember.ts";
import { tabId } from "../../tab-id.ts";
import { loadFiles, storeDraftFiles, storeFiles } from "../attachments/stored-files.ts";
import { type Draft, isEmptyDraft, mergeDrafts } from "./draft.ts";

/** Version 0.1.0 stored one entry for all tabs, with no tab in its key, no time, and always an id. */
interface Entry extends Draft {
  id?: string;
  savedAt?: number;
}

const OWN_SUFFIX = `@${tabId}`;

/** Maps each key whose entry this tab took over to a callback, which runs if that entry is put back. */
const onPutBack = new Map<string, () => void>();

function read(key: string): Entry | undefined {
  return JSON.parse(recall(key) ?? "null") ?? undefined;
}

function findEntry(box: string): { key: string; entry: Entry } | undefined {
  const shared = `draft:${box}`;
  const found = [shared + OWN_SUFFIX, ...rememberedKeys(`${shared}@`), shared].flatMap((key) => {
    const entry = read(key);
    return entry ? [{ key, entry }] : [];
  });
  return (
    found.find(({ key }) => key.endsWith(OWN_SUFFIX)) ??
    found.sort((one, other) => (other.entry.savedAt ?? 0) - (one.entry.savedAt ?? 0))[0]
  );
}

onChangeInOtherTab((key, oldValue) => {
  if (key.endsWith(OWN_SUFFIX) && recall(key) === null) {
    remember(key, oldValue);
  }
  onPutBack.get(key)?.();
});

export function hasDraft(box: string): boolean {
  return findEntry(box) !== undefined;
}

/** Whether the box's draft was written for the team only. Undefined if it has no draft, or that does not say. */
export function isDraftInternal(box: string): boolean | undefined {
  return findEntry(box)?.entry.isInternal;
}

/** The unsent words, from any tab, in this box and in those named after it: its versions', replies' and edits'. */
export function draftTextsUnder(box: string): string[] {
  const keys = ["@", "/", ":"].flatMap((separator) => rememberedKeys(`draft:${box}${separator}`));
  return [...new Set(keys.flatMap((key) => read(key)?.text || []))];
}

/** The drafts of the replies and edits under a box, each with its comment's id. */
export function inlineDraftsUnder(box: string): { box: string; commentId: string; draft: Draft }[] {
  const keys = ["reply", "edit"].flatMap((kind) => rememberedKeys(`draft:${box}:${kind}:`));
  const boxes = new Set(keys.map((key) => key.slice("draft:".length).replace(/@[^@]*$/, "")));
  return [...boxes].flatMap((inline) => {
    const draft = findEntry(inline)?.entry;
    return draft ? [{ box: inline, commentId: inline.slice(inline.lastIndexOf(":") + 1), draft }] : [];
  });
}

/** Puts words and files in a box that is then opened anew, after any that it already holds. */
export async function addToDraft(box: string, returned: Draft, files: File[]): Promise<void> {
  const stored = openStoredDraft(box);
  const filesKey = storeDraftFiles([...(await loadFiles(stored.found?.filesKey)), ...files]);
  stored.save({ ...mergeDrafts(stored.found, returned), filesKey });
}

/** Deletes stored files, unless a draft in some tab still has them. */
function releaseFiles(filesKey: string): void {
  if (!rememberedKeys("draft:").some((key) => read(key)?.filesKey === filesKey)) {
    void storeFiles(filesKey, []);
  }
}

/** The stored side of one comment box in this tab. */
export function openStoredDraft(box: string) {
  const ownKey = `draft:${box}${OWN_SUFFIX}`;
  const found = findEntry(box);
  let borrowed = found?.key === ownKey ? undefined : found;
  /** An emptied box has no entry, but what is typed next still rewords the same comment. */
  let idWhileEmpty: string | undefined;
  let filesKey = found?.entry.filesKey;

  function store(entry: Entry | undefined): void {
    remember(ownKey, entry ? JSON.stringify(entry) : null);
    if (filesKey && filesKey !== entry?.filesKey) {
      releaseFiles(filesKey);
    }
    filesKey = entry?.filesKey;
  }

  /** Drops this tab's claim on an id, since the first tab is still open and may yet retry its send. */
  function giveUp(id: string): void {
    const own = read(ownKey);
    if (own?.id === id) {
      remember(ownKey, JSON.stringify({ ...own, id: undefined }));
    }
    if (idWhileEmpty === id) {
      idWhileEmpty = undefined;
    }
  }

  /** Removes the entry that was borrowed, unless its tab has changed it since, and gives its id. */
  function takeOver(): string | undefined {
    const original = borrowed;
    borrowed = undefined;
    if (!original || recall(original.key) !== JSON.stringify(original.entry)) {
      return undefined;
    }
    const { id } = original.entry;
    remember(original.key, null);
    onPutBack.set(original.key, () => id && read(original.key)?.id === id && giveUp(id));
    return id;
  }

  const currentId = () => takeOver() ?? read(ownKey)?.id ?? idWhileEmpty;

  function write(draft: Draft, id: string | undefined): void {
    const isEmpty = isEmptyDraft(draft);
    const entry: Entry = { ...draft, id, savedAt: Date.now() };
    idWhileEmpty = isEmpty ? id : undefined;
    store(isEmpty ? undefined : entry);
  }

  return {
    found: found?.entry as Draft | undefined,
    /** Present if the draft was found in the middle of a send, or after one that had no answer. */
    foundId: found?.entry.id,
    save: (draft: Draft) => write(draft, currentId()),
    /** Returns the comment's id, stored first so that a retried send posts once, even after a reload. */
    idForSending(draft: Draft): string {
      const id = currentId() ?? newId();
      write(draft, id);
      return id;
    },
    remove(): void {
      takeOver();
      idWhileEmpty = undefined;
      store(undefined);
    },
  };
}

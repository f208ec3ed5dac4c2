// A removed record stays in the team's document, which everyone who joins later receives. So the server
// overwrites its words. Its other fields stay, and any client still folds it to the same result.

import { isDeepStrictEqual } from "node:util";
import type { RecordMap, TeamDocument } from "@reelpass/shared/team-document";
import type * as Y from "yjs";

const BLANK_TITLE = "Deleted video";
const TEXT_FIELDS = ["title", "label", "audience", "pageUrl", "sourceKey", "contentKey", "pageKey"];

export type RecordIds = Record<RecordMap, string[]>;

type Fields = Record<string, unknown>;

function withoutText(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !TEXT_FIELDS.includes(name)));
}

const CLEARED = {
  // An embed's id would give its title away.
  videos: (video: Fields) => ({ ...withoutText(video), title: BLANK_TITLE, source: { kind: "upload" } }),
  links: withoutText,
  collections: (collection: Fields) => ({ ...withoutText(collection), title: "Deleted collection" }),
  projects: (project: Fields) => ({ ...withoutText(project), title: "Deleted project" }),
  edits: (edit: Fields) => (isPlainObject(edit.set) ? { ...edit, set: withoutText(edit.set) } : edit),
};

function isPlainObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function overwrite(map: Y.Map<unknown>, id: string, fields: Fields): void {
  // Yjs takes a value only if its constructor is Object, which a field of that name would hide.
  const { constructor: _, ...value } = fields;
  map.set(id, value);
}

function clearEntry(map: Y.Map<unknown>, id: string, clear: (fields: Fields) => Fields): boolean {
  const entry = map.get(id);
  const cleared = isPlainObject(entry) ? clear(entry) : entry;
  const hasText = !isDeepStrictEqual(cleared, entry);
  if (hasText) {
    overwrite(map, id, cleared as Fields);
  }
  return hasText;
}

/** Overwrites the text of removed records and of their edits. Returns whether there was any to clear. */
export function clearText(document: TeamDocument, removed: RecordIds): boolean {
  const cleared: boolean[] = [];
  if (Object.values(removed).some((ids) => ids.length > 0)) {
    document.write(() => {
      for (const name of Object.keys(removed) as RecordMap[]) {
        for (const id of removed[name]) {
          cleared.push(clearEntry(document[name], id, CLEARED[name]));
          for (const edit of document.editsOf(id)) {
            cleared.push(clearEntry(document.edits, edit.id, CLEARED.edits));
          }
        }
      }
    });
    // Discards the touched ids: these writes have no author, and must not be attributed to the next writer.
    document.takeTouched();
  }
  return cleared.includes(true);
}

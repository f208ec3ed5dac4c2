import { newEdit, orderEdits } from "@reelpass/shared/fold";
import type { EditRecord } from "@reelpass/shared/records";
import type { TeamDocument } from "@reelpass/shared/team-document";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { type Authors, addAuthor } from "../../sync/apply-writes.ts";
import type { Author } from "../../sync/peer.ts";

/** One commit's writes, while they are being projected. */
export interface Projection {
  change: TeamChange;
  document: TeamDocument;
  authors: Authors;
}

export interface Amendment extends Omit<EditRecord, "at"> {
  /** Whose write made it necessary. */
  author: Author;
  /** By default it comes after every other edit of its target. */
  at?: number;
}

/** Adds the server's own edits to the commit. They are projected like its other writes, and every device gets them. */
export function amend({ change, document, authors }: Projection, amendments: Amendment[]): void {
  for (const author of new Set(amendments.map((amendment) => amendment.author))) {
    const entries = amendments
      .filter((amendment) => amendment.author === author)
      .map(({ target, set, at }) =>
        newEdit(target, set, at === undefined ? orderEdits(document.editsOf(target)) : [], at ?? change.now),
      );
    document.add(entries);
    // The server acts on the document as it is, whatever the author had seen.
    addAuthor(authors, document.takeTouched(), { ...author, handshake: undefined });
  }
}

/** Returns the edits of one record that this commit added, oldest first. */
export function newEditsOf({ document, authors }: Projection, target: string) {
  return orderEdits(document.editsOf(target)).flatMap((edit) => {
    const author = authors.edits.get(edit.id);
    return author ? [{ ...edit, author }] : [];
  });
}

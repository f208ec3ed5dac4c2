// Ending a link sets its expiry, which every released server and extension understands, and deletes nothing.

import type { Link } from "@reelpass/client/store/database.ts";
import { expireLinks, shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { applyChange } from "@reelpass/client/store/sharing.ts";
import type { LinkInput } from "@reelpass/shared/link-input";
import { isClosed } from "./link-state.ts";

export const endLink = ({ teamId, id }: Link) => expireLinks(teamId, [id]);

/** Opens a link that has ended, or that closed with its video. `input` has its new expiry, and any other changes. */
export async function reopenLink(link: Link, input: LinkInput): Promise<void> {
  const { teamId, id: linkId } = link;
  // The changes go first, so that the link is never open for longer, or to more people, than was chosen.
  await shareLinksOf(teamId).update({ linkId, ...input });
  if (isClosed(link)) {
    await applyChange(teamId, { type: "reopen", linkId });
  }
}

// Ending a link sets its expiry, which every released server and extension understands, and deletes nothing.

import type { Link } from "@reelpass/client/store/database.ts";
import { expireLinks, shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { applyChange } from "@reelpass/client/store/sharing.ts";
import { isClosed } from "./link-state.ts";

export const endLink = ({ teamId, id }: Link) => expireLinks(teamId, [id]);

/** Opens a link that has ended, or that closed with its video, until `expiresAt`. */
export async function reopenLink(link: Link, expiresAt: number | null): Promise<void> {
  const { teamId, id: linkId, value } = link;
  // The expiry goes first, so that the link is never open for longer than was chosen.
  if (expiresAt !== value.expiresAt) {
    await shareLinksOf(teamId).update({ linkId, expiresAt });
  }
  if (isClosed(link)) {
    await applyChange(teamId, { type: "reopen", linkId });
  }
}

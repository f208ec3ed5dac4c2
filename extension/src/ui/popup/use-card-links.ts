import type { Link, Video } from "@reelpass/client/store/database.ts";
import { LINKS_PER_PAGE, useLinks } from "@reelpass/ui/links/use-links.ts";
import { useState } from "react";

interface CardState {
  /** Whether the page's video may be the one that was sent. */
  mayLead: boolean;
  /** The open link that shows it. */
  existing: Link | undefined;
  isInUse: boolean;
}

/**
 * Reads a card's links, and decides whether the card leads with them or with Share. Neither making a link nor
 * ending one changes that, so nothing moves under the pointer.
 */
export function useCardLinks(related: Video[], { mayLead, existing, isInUse }: CardState) {
  const links = useLinks(related) ?? [];
  const [leadsWithLink, setLeadsWithLink] = useState(false);
  const shouldLead = mayLead && (leadsWithLink || existing !== undefined);
  if (shouldLead !== leadsWithLink && !isInUse) {
    setLeadsWithLink(shouldLead);
  }
  // The link to copy is always on show, however many newer ones there are.
  const isListed = !existing || links.slice(0, LINKS_PER_PAGE).some(({ id }) => id === existing.id);
  return {
    links: isListed ? links : [existing, ...links.filter(({ id }) => id !== existing.id)],
    leadsWithLink,
  };
}

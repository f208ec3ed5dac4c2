import type { Video } from "@reelpass/client/store/database.ts";
import { isActive, isNotLive } from "@reelpass/ui/links/link-state.ts";
import { useLinks } from "@reelpass/ui/links/use-links.ts";
import { useServerNow } from "@reelpass/ui/workspace/workspace.ts";
import { useState } from "react";

interface CardState {
  /** Whether the page's video is known to be the one that was sent. */
  mayLead: boolean;
  isInUse: boolean;
}

/**
 * Reads a card's links, and decides whether the card leads with them or with Share. Neither making a link nor
 * ending one changes that, so nothing moves under the pointer.
 */
export function useCardLinks(related: Video[], { mayLead, isInUse }: CardState) {
  const links = useLinks(related) ?? [];
  const now = useServerNow();
  const openLinkId = links.find((link) => isActive(link, now) || isNotLive(link))?.id;
  const [leadsWithLink, setLeadsWithLink] = useState(false);
  const shouldLead = mayLead && (leadsWithLink || openLinkId !== undefined);
  if (shouldLead !== leadsWithLink && !isInUse) {
    setLeadsWithLink(shouldLead);
  }
  return { links, leadsWithLink, openLinkId };
}

import type { Link } from "@reelpass/client/store/database.ts";
import { LinkActions } from "./link-actions.tsx";
import { LinkSummary } from "./link-summary.tsx";
import { WatchedBy } from "./watched-by.tsx";

interface LinkRowsProps {
  links: Link[];
  /** The link whose Copy link is the screen's primary action. */
  primaryId?: string;
  namesViewers?: boolean;
}

export function LinkRows({ links, primaryId, namesViewers }: LinkRowsProps) {
  return (
    <ul className="plain-list link-rows" aria-label="Links">
      {links.map((link) => (
        <li key={link.id}>
          <div className="stack tight link-rows-text">
            <LinkSummary link={link} />
            {namesViewers && <WatchedBy link={link} />}
          </div>
          <LinkActions link={link} isPrimary={link.id === primaryId} staysInView />
        </li>
      ))}
    </ul>
  );
}

import type { Link } from "@reelpass/client/store/database.ts";
import { LinkActions } from "./link-actions.tsx";
import { LinkSummary } from "./link-summary.tsx";
import { WatchedBy } from "./watched-by.tsx";

interface LinkRowsProps {
  links: Link[];
  /** The link that the screen's primary action copies. Its row has no Copy link. */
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
          <LinkActions link={link} omitsCopy={link.id === primaryId} staysInView />
        </li>
      ))}
    </ul>
  );
}

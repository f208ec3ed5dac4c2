import type { Link } from "@reelpass/client/store/database.ts";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { LinkRows } from "@reelpass/ui/links/link-rows.tsx";
import { LINKS_PER_PAGE } from "@reelpass/ui/links/use-links.ts";
import { openLibrary } from "./open-library.ts";

/** The links that a card's video already has. */
export function CardLinks({ links, primaryId }: { links: Link[]; primaryId?: string }) {
  return (
    <>
      <LinkRows links={links.slice(0, LINKS_PER_PAGE)} primaryId={primaryId} />
      {links.length > LINKS_PER_PAGE && (
        <Button onClick={() => openLibrary("links")}>See the rest in the library</Button>
      )}
    </>
  );
}

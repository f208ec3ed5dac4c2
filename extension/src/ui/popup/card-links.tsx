import type { Link, Video } from "@reelpass/client/store/database.ts";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { LinkRows } from "@reelpass/ui/links/link-rows.tsx";
import { LINKS_PER_PAGE } from "@reelpass/ui/links/use-links.ts";
import type { SharedStack } from "./existing-links.ts";
import { openLibrary } from "./open-library.ts";

/** Lists a card's links, newest first. The one to copy is on the first page, however many newer ones there are. */
export function listCardLinks(stacks: SharedStack[], related: Video[], existing: Link | undefined): Link[] {
  const links = stacks
    .flatMap((stack) => stack.links)
    .filter(({ value }) => related.some(({ id }) => id === value.videoId))
    .sort((first, second) => second.value.createdAt - first.value.createdAt);
  const isListed = !existing || links.slice(0, LINKS_PER_PAGE).includes(existing);
  return isListed ? links : [existing, ...links.filter((link) => link !== existing)];
}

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

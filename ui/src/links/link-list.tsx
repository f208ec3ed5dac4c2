import type { Collection, Link, Video } from "@reelpass/client/store/database.ts";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { LinkRows } from "./link-rows.tsx";
import { LINKS_PER_PAGE, useLinks } from "./use-links.ts";

interface LinkListProps {
  targets: (Video | Collection)[];
  /** Shown until the list has loaded its own, so that the controls below it do not jump. */
  firstPage?: Link[];
}

/** The links to some videos or a collection, newest first, with who watched. */
export function LinkList({ targets, firstPage = [] }: LinkListProps) {
  const [limit, setLimit] = useState(LINKS_PER_PAGE);
  const links = useLinks(targets, limit) ?? firstPage;
  return (
    links.length > 0 && (
      <>
        <LinkRows links={links.slice(0, limit)} namesViewers />
        {links.length > limit && (
          <Button onClick={() => setLimit(limit + LINKS_PER_PAGE)}>Show older links</Button>
        )}
      </>
    )
  );
}

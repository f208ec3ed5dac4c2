import type { Video } from "@reelpass/client/store/database.ts";
import { readFollowingLinks } from "@reelpass/client/store/stacks.ts";
import { formatCount } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { nameOfLink } from "./link-state.ts";

const MOST_NAMED = 5;

/** Says which links already sent would show a new version of this video. */
export function ChangingLinks({ video }: { video: Video }) {
  const links = useLiveQuery(() => readFollowingLinks(video), [video]);
  if (!links) {
    return null;
  }
  const names = links
    .slice(0, MOST_NAMED)
    .map(
      (link) => `\u2068${nameOfLink(link)}\u2069${link.value.showsCollection ? " (to its collection)" : ""}`,
    );
  const rest = links.length > MOST_NAMED ? ` and ${links.length - MOST_NAMED} more` : "";
  return (
    <p className="muted small">
      {links.length === 0
        ? "No open link will change."
        : `${formatCount(links.length, "link")} will show the new version once it can be watched: ${names.join(", ")}${rest}.`}
    </p>
  );
}

import type { Video } from "@reelpass/client/store/database.ts";
import {
  readLinksLackingEarlier,
  showEarlierComments,
} from "@reelpass/client/store/earlier-comment-links.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Checkbox } from "../kit/field.tsx";
import { nameOfLink } from "./link-state.ts";

const MAX_NAMED = 3;

export const EARLIER_COMMENTS_HINT =
  "Guests see the comments that they could see before, each with a still of its old frame, and where the video changed.";

/**
 * Offers to turn on earlier comments for the links that will show a new version of `video`. The offer starts
 * unticked, because it shows guests more. Call `apply` once the version has been added.
 */
export function useEarlierCommentsOffer(video: Video | undefined) {
  const links = useLiveQuery(async () => (video ? readLinksLackingEarlier(video) : []), [video?.id], []);
  const [isTicked, setIsTicked] = useState(false);
  const names =
    links.length > MAX_NAMED
      ? formatCount(links.length, "link")
      : new Intl.ListFormat("en").format(links.map((link) => quoted(nameOfLink(link))));
  return {
    apply: async () => video && showEarlierComments(video.teamId, isTicked ? links : []),
    field: links.length > 0 && (
      <div>
        <Checkbox checked={isTicked} onToggle={setIsTicked}>
          Show earlier comments on {names}
        </Checkbox>
        <p className="link-options-hint muted small">
          {EARLIER_COMMENTS_HINT}
          {links.some(({ value }) => value.showsCollection) &&
            " On a collection's link, that goes for all its videos."}
        </p>
      </div>
    ),
  };
}

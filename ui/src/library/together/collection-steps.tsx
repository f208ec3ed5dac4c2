import { readItems } from "@reelpass/client/store/collections.ts";
import type { Link } from "@reelpass/client/store/database.ts";
import { toVideoState } from "@reelpass/client/store/sharing.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { newestAmong } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { IconButton } from "../../kit/button.tsx";

/** Takes a presenter through the collection that the session's link shows, in its guests' order. */
export function CollectionSteps({ link, videoId }: { link: Link; videoId: string }) {
  const { teamId, value } = link;
  const items = useLiveQuery(() => readItems(teamId, value.videoId), [teamId, value.videoId]) ?? [];
  const at = items.findIndex(({ versions }) => versions.some(({ id }) => id === videoId));
  const step = (index: number) => {
    // The version that the link shows, which may not be one that is still uploading.
    const id = newestAmong(items[index]?.versions.map(toVideoState) ?? [])?.id;
    return { disabled: !id, onClick: () => id && location.assign(routeHash({ page: "video", id })) };
  };
  return (
    items.length > 0 && (
      <div className="together-steps">
        <IconButton icon="back" label="Previous video" {...step(at - 1)} />
        {at >= 0 && (
          <span className="muted small">
            {at + 1} of {items.length}
          </span>
        )}
        <IconButton icon="next" label="Next video" {...step(at + 1)} />
      </div>
    )
  );
}

import { stopKeeping } from "@reelpass/client/kept/choices.ts";
import type { KeptGroup } from "@reelpass/client/kept/status.ts";
import { formatBytes, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { countPlayable } from "./describe-kept.ts";
import { useKeeping } from "./keeping.tsx";
import { KeptRow } from "./kept-row.tsx";
import { reportStopped } from "./stop-keeping.ts";

const ICONS = { project: "folder", collection: "list", video: "film" } as const;
const STATE_ORDER = ["downloading", "blocked", "queued", "paused", "kept"];
const FIRST_ROWS = 10;
const MORE_ROWS = 100;

function ChoiceActions({ group: { choice, title } }: { group: KeptGroup }) {
  const { ask } = useKeeping();
  const name = quoted(title);
  return (
    <MoreMenu label={`Actions for ${title}`}>
      <MenuItem icon="settings" onSelect={() => ask([choice], name)}>
        Change quality…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon="close" isDangerous onSelect={() => reportStopped(stopKeeping(choice), name)}>
        Stop keeping offline
      </MenuItem>
    </MoreMenu>
  );
}

interface ListedVideo {
  video: KeptGroup["videos"][number];
  /** Set for a video that is kept for its own sake, whose row then has the choice's menu. */
  group?: KeptGroup;
}

/** Lists kept videos, a few at a time. A long list starts with those that are not ready. */
export function KeptRows({ label, rows }: { label: string; rows: ListedVideo[] }) {
  const [limit, setLimit] = useState(FIRST_ROWS);
  const rank = ({ video: { state } }: ListedVideo) => STATE_ORDER.indexOf(state);
  const shown = rows.length > limit ? rows.toSorted((first, second) => rank(first) - rank(second)) : rows;
  return (
    <>
      <ul className="plain-list list-card" aria-label={label}>
        {shown.slice(0, limit).map(({ video, group }) => (
          <KeptRow key={video.videoId} video={video}>
            {group && <ChoiceActions group={group} />}
          </KeptRow>
        ))}
      </ul>
      {rows.length > limit && (
        <Button className="list-more" onClick={() => setLimit(limit + MORE_ROWS)}>
          Show more
        </Button>
      )}
    </>
  );
}

/** A kept project or collection with its videos, or a kept video that is in the trash. */
export function KeptGroupSection({ group }: { group: KeptGroup }) {
  const { choice, title, isInTrash, videos } = group;
  const bytes = videos.reduce((sum, { storedBytes }) => sum + storedBytes, 0);
  const empty = isInTrash ? "In the trash. Downloaded again if it is restored." : "No videos yet";
  return (
    <section className="list-section">
      <div className="row">
        <Icon name={ICONS[choice.kind]} />
        <div className="grow">
          <h2 className="list-title clip">
            <a href={routeHash({ page: choice.kind, id: choice.id })} dir="auto">
              {title}
            </a>
          </h2>
          <p className="muted small">
            {videos.length > 0 ? `${countPlayable(videos)} · ${formatBytes(bytes)}` : empty}
          </p>
        </div>
        <ChoiceActions group={group} />
      </div>
      {videos.length > 0 && <KeptRows label={title} rows={videos.map((video) => ({ video }))} />}
    </section>
  );
}

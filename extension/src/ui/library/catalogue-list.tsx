import { formatBytes, formatDuration } from "@reelpass/shared/format";
import { IconButton } from "@reelpass/ui/icon.tsx";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useMemo, useRef, useState } from "react";
import type { Link, Video } from "../../store/database.ts";
import { askServer } from "../../store/session.ts";
import { LinkActions } from "../links/link-actions.tsx";
import { isLocked } from "../links/link-state.ts";
import { LinkSummary } from "../links/link-summary.tsx";
import { Poster } from "../poster.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { useServerNow, useWorkspace } from "../workspace.ts";
import type { Group } from "./catalogue.ts";
import type { Question } from "./question-dialog.tsx";
import { DailyViews } from "./view-charts.tsx";

const FIRST_ROWS = 500;

interface ListProps {
  groups: Group[];
  ticked: ReadonlySet<string>;
  onTick(ticked: ReadonlySet<string>): void;
  ask(question: Question): void;
}

function isVideo(row: Video | Link | undefined): row is Video {
  return row !== undefined && "title" in row.value;
}

function VideoRow({ video, ask }: { video: Video } & Pick<ListProps, "ask">) {
  const { canEdit } = useWorkspace();
  const { id, value, facts, waiting } = video;
  const { duration, size } = facts.media ?? {};
  const details = [
    duration && formatDuration(duration),
    size && formatBytes(size),
    URL.parse(value.pageUrl ?? "")?.host,
  ];
  const isEnding = waiting.includes("removal");
  return (
    <div className="video-row stack tight">
      <div className="row">
        <Poster video={video} />
        <div className="grow">
          <h2 className="clip">
            <a href={`#video/${id}`} dir="auto">
              {value.title}
            </a>
          </h2>
          <p className="muted small">{details.filter(Boolean).join(" · ")}</p>
          <ReviewMarks videoId={id} />
          {isEnding && (
            <p className="waiting small">Deletion not in force yet: its links work until this syncs</p>
          )}
        </div>
        {canEdit && !isEnding && (
          <div className="link-actions">
            <IconButton icon="link" label="New link" onClick={() => ask({ about: "newLink", id })} />
            <IconButton icon="edit" label="Rename video" onClick={() => ask({ about: "renameVideo", id })} />
            <IconButton icon="trash" label="Delete video" onClick={() => ask({ about: "deleteVideo", id })} />
          </div>
        )}
      </div>
      {!isEnding && <TransferStatus video={video} />}
    </div>
  );
}

function LinkRow({ link, ticked, onTick, ask }: { link: Link } & Omit<ListProps, "groups">) {
  const { canEdit } = useWorkspace();
  const now = useServerNow();
  const { run, error } = useAction();
  const { id, value } = link;
  function tick(isTicked: boolean): void {
    const next = new Set(ticked);
    next[isTicked ? "add" : "delete"](id);
    onTick(next);
  }
  return (
    <div className="link-row row">
      {canEdit && (
        <input
          type="checkbox"
          aria-label={`Select ${value.label || "link"}`}
          checked={ticked.has(id)}
          onChange={({ target }) => tick(target.checked)}
        />
      )}
      <LinkSummary link={link} />
      {error}
      {canEdit && isLocked(link, now) && (
        <button type="button" onClick={() => run(() => askServer("POST", `/links/${id}/unlock`))}>
          Unlock
        </button>
      )}
      {link.facts.views && <DailyViews views={link.facts.views} className="spark" />}
      <IconButton icon="clock" label="History and views" onClick={() => ask({ about: "history", id })} />
      <LinkActions
        link={link}
        onEdit={() => ask({ about: "editLink", id })}
        onDelete={() => ask({ about: "deleteLinks", ids: [id] })}
      />
    </div>
  );
}

function firstRows(groups: Group[], count: number): (Video | Link)[] {
  const rows: (Video | Link)[] = [];
  for (const { video, links } of groups) {
    if (rows.push(video) > count) {
      break;
    }
    for (const link of links.slice(0, count)) {
      rows.push(link);
    }
  }
  return rows;
}

/** Draws only the rows in sight, and lays out only as far as it has been scrolled, so its cost does not grow with the team. */
export function CatalogueList({ groups, ...rest }: ListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const [reach, setReach] = useState(FIRST_ROWS);
  const rows = useMemo(() => firstRows(groups, reach), [groups, reach]);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => (isVideo(rows[index]) ? 73 : 50),
    getItemKey: useCallback((index: number) => rows[index]?.id ?? index, [rows]),
    overscan: 8,
  });
  if (rows.length >= reach && (list.range?.endIndex ?? 0) > reach / 2) {
    setReach(reach * 4);
  }
  return (
    <div ref={scroller} className="card catalogue">
      <ul className="plain-list" aria-label="Videos and links" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ key, index, start }) => {
          const row = rows[index];
          return (
            <li key={key} ref={list.measureElement} data-index={index} style={{ top: start }}>
              {isVideo(row) ? (
                <VideoRow video={row} ask={rest.ask} />
              ) : (
                row && <LinkRow link={row} {...rest} />
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

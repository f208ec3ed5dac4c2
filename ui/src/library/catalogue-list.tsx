import { isVideo, type Link } from "@reelpass/client/store/database.ts";
import { askServer } from "@reelpass/client/store/session.ts";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useMemo, useRef, useState } from "react";
import { Button, IconButton } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { LinkActions } from "../links/link-actions.tsx";
import { isLocked } from "../links/link-state.ts";
import { LinkSummary } from "../links/link-summary.tsx";
import { VirtualList } from "../virtual-list.tsx";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import type { Group } from "./catalogue.ts";
import { CollectionHeaderRow, StackRow } from "./group-rows.tsx";
import type { DialogRequest } from "./list-dialog.tsx";
import { groupIdOf } from "./use-team-rows.ts";
import { DailyViews } from "./view-charts.tsx";

const FIRST_ROWS = 500;

interface ListProps {
  groups: Group[];
  ticked: ReadonlySet<string>;
  onTick(ticked: ReadonlySet<string>): void;
  openDialog(dialog: DialogRequest): void;
}

const isGroup = (row: Group | Link | undefined): row is Group => row !== undefined && "links" in row;

function GroupRow({
  group: { video, versions },
  openDialog,
}: { group: Group } & Pick<ListProps, "openDialog">) {
  return isVideo(video) ? (
    <StackRow target={video} versions={versions} openDialog={openDialog} />
  ) : (
    <CollectionHeaderRow target={video} openDialog={openDialog} />
  );
}

function LinkRow({ link, ticked, onTick, openDialog }: { link: Link } & Omit<ListProps, "groups">) {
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
        <Button onClick={() => run(() => askServer("POST", `/links/${id}/unlock`))}>Unlock</Button>
      )}
      {link.facts.views && <DailyViews views={link.facts.views} className="spark" />}
      <IconButton
        icon="clock"
        label="History and views"
        onClick={() => openDialog({ type: "history", id })}
      />
      <LinkActions
        link={link}
        onEdit={() => openDialog({ type: "editLink", id })}
        onDelete={() => openDialog({ type: "deleteLinks", ids: [id] })}
      />
    </div>
  );
}

function firstRows(groups: Group[], count: number): (Group | Link)[] {
  const rows: (Group | Link)[] = [];
  for (const group of groups) {
    if (rows.push(group) > count) {
      break;
    }
    for (const link of group.links.slice(0, count)) {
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
    estimateSize: (index) => (isGroup(rows[index]) ? 73 : 50),
    getItemKey: useCallback(
      (index: number) => {
        const row = rows[index];
        return (isGroup(row) ? groupIdOf(row.video) : row?.id) ?? index;
      },
      [rows],
    ),
    overscan: 8,
  });
  if (rows.length >= reach && (list.range?.endIndex ?? 0) > reach / 2) {
    setReach(reach * 4);
  }
  return (
    <div ref={scroller} className="card catalogue">
      <VirtualList label="Videos and links" list={list} items={rows}>
        {(row) =>
          isGroup(row) ? (
            <GroupRow group={row} openDialog={rest.openDialog} />
          ) : (
            <LinkRow link={row} {...rest} />
          )
        }
      </VirtualList>
    </div>
  );
}

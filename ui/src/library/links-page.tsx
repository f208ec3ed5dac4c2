import { readTrash } from "@reelpass/client/store/trash.ts";
import { formatCount } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { useLiveQuery } from "dexie-react-hooks";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { Button } from "../kit/button.tsx";
import { Select } from "../kit/field.tsx";
import { Icon } from "../kit/icon.tsx";
import { useAction } from "../kit/use-action.tsx";
import { CopyResult, useCopy } from "../links/copy-link.tsx";
import { quickShare } from "../links/quick-share.ts";
import { DropZone } from "../videos/drop-zone.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { saveFile } from "../workspace/save-file.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import {
  FILTERS,
  type FilterName,
  filterGroups,
  type Group,
  SORTS,
  type SortName,
  sortGroups,
} from "./catalogue.ts";
import { CatalogueList } from "./catalogue-list.tsx";
import { linksAsCsv } from "./export-links.ts";
import { type DialogRequest, ListDialog } from "./list-dialog.tsx";
import { useTeamRows } from "./use-team-rows.ts";

const menuOptionsOf = <Name extends string>(table: Record<Name, unknown>) =>
  (Object.keys(table) as Name[]).map((name) => [name, name] as const);

/** Links to the trash, unless it is empty. */
function TrashLink({ teamId }: { teamId: string }) {
  const count = useLiveQuery(async () => (await readTrash(teamId)).length, [teamId], 0);
  return (
    count > 0 && (
      <a className="button" href={routeHash({ page: "trash" })}>
        <Icon name="trash" /> Trash <span className="tag">{count}</span>
      </a>
    )
  );
}

function linkIdsOf(groups: Group[]): string[] {
  return groups.flatMap(({ links }) => links.map(({ id }) => id));
}

export interface LinksPageProps {
  /** The shell's own notices and offers. */
  aboveList: ReactNode;
  /** How to share a first video in this shell. */
  emptyHint: string;
}

export function LinksPage({ aboveList, emptyHint }: LinksPageProps) {
  const { session, team, canEdit } = useWorkspace();
  const rows = useTeamRows(team);
  const [search, setSearch] = useState("");
  const [filter, setFilter] = useState<FilterName>("All");
  const [sort, setSort] = useState<SortName>("Newest");
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [dialog, setDialog] = useState<DialogRequest>();
  const sharing = useAction();
  const { outcome, copy } = useCopy();

  const now = Math.ceil(useServerNow() / 5000) * 5000;
  const words = useDeferredValue(search);
  const userId = session.user.id;
  const sorted = useMemo(() => (rows ? sortGroups(rows.groups.values(), sort) : []), [rows, sort]);
  const groups = useMemo(
    () => filterGroups(sorted, words, filter, { now, userId }),
    [sorted, words, filter, now, userId],
  );
  const linkCount = groups.reduce((sum, { links }) => sum + links.length, 0);
  const collectionCount = groups.reduce((sum, { versions }) => sum + Number(versions.length === 0), 0);
  // A link that a search or filter hides is never acted on, even if it was ticked before.
  const selected = useMemo(
    () => (ticked.size > 0 ? linkIdsOf(groups).filter((id) => ticked.has(id)) : []),
    [groups, ticked],
  );

  function shareFiles(files: File[]): void {
    void sharing.run(async () => {
      for (const file of files) {
        await copy(quickShare(team.id, file));
      }
    });
  }

  return (
    <DropZone className="page stack" onFiles={canEdit ? shareFiles : undefined}>
      <h1 className="for-readers">Links</h1>
      {aboveList}
      <div className="row wrap list-tools">
        <input
          className="grow"
          type="search"
          aria-label="Search"
          placeholder="Search by title, label or site, or paste a link"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Select aria-label="Show" options={menuOptionsOf(FILTERS)} value={filter} onPick={setFilter} />
        <Select aria-label="Sort" options={menuOptionsOf(SORTS)} value={sort} onPick={setSort} />
        <Button onClick={() => saveFile("reelpass-links.csv", "text/csv", linksAsCsv(groups, session, now))}>
          Export CSV
        </Button>
        {canEdit && <FileButton label="Share a file…" onFile={(file) => shareFiles([file])} />}
        {canEdit && <FileButton label="Shoot a video…" shoots onFile={(file) => shareFiles([file])} />}
      </div>
      {sharing.error}
      {outcome && <CopyResult outcome={outcome} />}
      <div className="row selection-bar">
        {canEdit && linkCount > 0 && (
          <input
            type="checkbox"
            aria-label="Select all"
            checked={selected.length === linkCount}
            onChange={({ target }) => setTicked(new Set(target.checked ? linkIdsOf(groups) : []))}
          />
        )}
        <p className="muted grow" role="status">
          {rows &&
            `${formatCount(linkCount, "link")} to ${formatCount(groups.length - collectionCount, "video")}`}
          {collectionCount > 0 && ` and ${formatCount(collectionCount, "collection")}`}
          {selected.length > 0 && `, ${selected.length.toLocaleString("en")} selected`}
        </p>
        {selected.length === 0 && <TrashLink teamId={team.id} />}
        {canEdit && selected.length > 0 && (
          <>
            <Button onClick={() => setDialog({ type: "expireLinks", ids: selected })}>Expire selected</Button>
            <Button onClick={() => setDialog({ type: "deleteLinks", ids: selected })}>Delete selected</Button>
          </>
        )}
      </div>
      {!rows && <progress aria-label="Loading" />}
      {rows && groups.length === 0 && (
        <p className="card muted">
          {sorted.length > 0
            ? "Nothing matches. Try other words, or show All."
            : `No videos yet. ${canEdit ? emptyHint : "They appear here as your team shares them."}`}
        </p>
      )}
      {groups.length > 0 && (
        <CatalogueList groups={groups} ticked={ticked} onTick={setTicked} openDialog={setDialog} />
      )}
      {dialog && rows && (
        <ListDialog dialog={dialog} rows={rows} onLink={copy} onClose={() => setDialog(undefined)} />
      )}
    </DropZone>
  );
}

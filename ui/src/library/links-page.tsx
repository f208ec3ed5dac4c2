import { routeHash } from "@reelpass/shared/library-route";
import { useDeferredValue, useMemo, useState } from "react";
import { Button } from "../kit/button.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { Tabs } from "../kit/tabs.tsx";
import { type LinkTask, LinkTaskDialog } from "../links/link-task-dialog.tsx";
import { RequestFilesButton } from "../links/request-files.tsx";
import { saveFile } from "../save-file.ts";
import { SearchButton } from "../search/search.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { useIsPhone } from "../workspace/use-is-phone.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { linksAsCsv } from "./export-links.ts";
import { SelectionBar, useLinkSelection } from "./link-selection.tsx";
import { LinksList } from "./links-list.tsx";
import {
  countLinks,
  filterLinks,
  followLinks,
  LINK_FILTERS,
  LINK_SORTS,
  type LinkFilter,
  type LinkSort,
  searchLinks,
} from "./listed-links.ts";
import { useTeamRows } from "./use-team-rows.ts";
import "./list-page.css";
import "./links-page.css";

/** These have a tab only while they hold a link. */
const RARE_FILTERS: LinkFilter[] = ["Locked", "Not yet live"];

export function LinksPage() {
  const { session, team, canEdit } = useWorkspace();
  const isPhone = useIsPhone();
  const rows = useTeamRows(team);
  const [search, setSearch] = useState("");
  const [filter, setFilter] = useState<LinkFilter>("All");
  const [sort, setSort] = useState<LinkSort>("Newest");
  // Kept here, since the list's rows unmount as it scrolls.
  const [opened, setOpened] = useState<{ linkId: string; task: LinkTask }>();

  const now = useServerNow();
  const query = useDeferredValue(search);
  const userId = session.user.id;
  const listLinks = useMemo(() => followLinks(sort, userId), [sort, userId]);
  const all = useMemo(() => listLinks(rows?.groups.values() ?? [], now), [listLinks, rows, now]);
  const found = useMemo(() => searchLinks(all, query), [all, query]);
  const counts = useMemo(() => LINK_FILTERS.map((name) => [name, countLinks(found, name)] as const), [found]);
  const links = useMemo(() => filterLinks(found, filter), [found, filter]);
  const selection = useLinkSelection(links);
  const openedLink = opened && rows?.links.get(opened.linkId);

  const tabs = counts
    .filter(([name, count]) => count > 0 || name === filter || !RARE_FILTERS.includes(name))
    .map(([name, count]) => [name, `${name} ${count.toLocaleString("en")}`] as const);
  const tools = (
    <>
      <input
        type="search"
        aria-label="Filter links"
        placeholder="Filter, or paste a link"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <ChoiceMenu
        className="quiet"
        label="Sort"
        align="end"
        options={LINK_SORTS.map((name) => [name, name])}
        value={sort}
        onPick={setSort}
      />
    </>
  );

  function showAll(): void {
    setSearch("");
    setFilter("All");
  }

  return (
    <div className="list-page links-page">
      <PageHeader title="Links">
        <SearchButton />
        {!isPhone && <RequestFilesButton />}
        {all.length > 0 && (
          <Button
            icon="download"
            onClick={() => saveFile("reelpass-links.csv", "text/csv", linksAsCsv(links, session, now))}
          >
            Export CSV
          </Button>
        )}
      </PageHeader>
      {isPhone && <RequestFilesButton />}
      {!rows && <progress aria-label="Loading" />}
      {rows && all.length === 0 && (
        <EmptyState
          icon="link"
          title="No links yet"
          hint={
            canEdit
              ? "Open a video and choose Share. Every link that your team makes is listed here."
              : "They appear here as your team shares videos."
          }
        >
          <a className="button" href={routeHash({ page: "videos" })}>
            See all videos
          </a>
        </EmptyState>
      )}
      {all.length > 0 && (
        <Tabs label="Show" tabs={tabs} value={filter} onPick={setFilter} tools={tools}>
          <SelectionBar count={links.length} selection={selection} />
          {links.length > 0 ? (
            <LinksList
              links={links}
              ticked={selection.ticked}
              onTick={selection.toggle}
              onTask={(linkId, task) => setOpened({ linkId, task })}
            />
          ) : (
            <EmptyState icon="filter" title="Nothing matches" hint="Try other words, or another tab.">
              <Button onClick={showAll}>Show all links</Button>
            </EmptyState>
          )}
        </Tabs>
      )}
      {openedLink && (
        <LinkTaskDialog task={opened.task} link={openedLink} onClose={() => setOpened(undefined)} />
      )}
    </div>
  );
}

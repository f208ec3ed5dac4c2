import { type ReactNode, useMemo, useState } from "react";
import { Button, IconButton } from "../kit/button.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { ChoiceMenu, Menu, MenuChoices } from "../kit/menu.tsx";
import { Tabs } from "../kit/tabs.tsx";
import type { Card } from "../library/card.ts";
import { useLibraryActions } from "../library/library-actions.tsx";
import { recall, remember } from "../remember.ts";
import { SearchButton } from "../search/search.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { useIsPhone } from "../workspace/use-is-phone.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import {
  CARD_SORTS,
  type CardSort,
  countStages,
  STAGE_NAMES,
  type StageFilter,
  toSections,
} from "./arrange.ts";
import { CardDialog } from "./card-dialogs.tsx";
import { CardGrid } from "./card-grid.tsx";
import { SelectionBar } from "./selection-bar.tsx";
import { useCardTasks } from "./use-card-tasks.ts";
import { useIsDraggingFiles } from "./use-is-dragging-files.ts";
import "./cards-page.css";

const FILTER_NAMES: Record<StageFilter, string> = { all: "All", ...STAGE_NAMES };
const FILTERS = Object.keys(FILTER_NAMES) as StageFilter[];
const SORTS = Object.keys(CARD_SORTS) as CardSort[];

const NONE_SO_FAR: Record<StageFilter, [title: string, hint: string]> = {
  all: ["No videos", "Upload one to start."],
  needsUs: ["Nothing needs you", "A video comes here when it has an open comment or a request for changes."],
  withClient: [
    "Nothing is with a client",
    "Copy a video's link and send it. It waits here until they answer.",
  ],
  approved: ["Nothing is approved yet", "Ask your client to finish their review, and the video comes here."],
  notShared: ["Everything is shared", "Upload several videos at once, and they wait here without links."],
};

/** Each page's filter and scroll position, so that coming back from a video finds them as they were. */
const places = new Map<string, { filter: StageFilter; scrollTop: number }>();

function useRemembered<Value extends string>(key: string, values: readonly Value[]) {
  const [value, setValue] = useState(
    () => values.find((each) => each === recall(key)) ?? (values[0] as Value),
  );
  function pick(next: Value): void {
    remember(key, next);
    setValue(next);
  }
  return [value, pick] as const;
}

interface PageProps {
  title: string;
  /** Undefined while they load. */
  cards: Card[] | undefined;
  /** The project that uploads go to. */
  projectId?: string;
  menu?: ReactNode;
  aboveList?: ReactNode;
  /** Shown in place of the tabs and the grid while there are no cards. */
  empty: ReactNode;
}

/** A page of videos: all of the team's, or a project's. */
export function CardsPage({ title, cards, projectId, menu, aboveList, empty }: PageProps) {
  const { team, canEdit } = useWorkspace();
  const { upload } = useLibraryActions();
  const isPhone = useIsPhone();
  const isDraggingFiles = useIsDraggingFiles();
  const [sort, setSort] = useRemembered("videoSort", SORTS);
  const [layout, setLayout] = useRemembered("videoLayout", ["grid", "list"]);
  const placeKey = projectId ?? team.id;
  const [place, setPlace] = useState(() => places.get(placeKey) ?? { filter: "all" as const, scrollTop: 0 });
  places.set(placeKey, place);
  const { filter } = place;
  const counts = useMemo(() => countStages(cards ?? []), [cards]);
  const sections = useMemo(() => toSections(cards ?? [], filter, sort), [cards, filter, sort]);
  const { selected, events, task, clear, selectAll, extendTo, endTask } = useCardTasks(sections);

  function pickFilter(next: StageFilter): void {
    clear();
    setPlace({ filter: next, scrollTop: 0 });
  }
  function add(files: File[]): void {
    // Their progress would otherwise be hidden.
    pickFilter("all");
    upload(files, projectId);
  }

  const sortChoices = {
    label: "Sort",
    options: SORTS.map((name) => [name, name] as const),
    value: sort,
    onPick: setSort,
  };
  const isGrid = layout === "grid";
  const tools = isPhone ? (
    <Menu trigger={<IconButton icon="filter" label="Sort" />}>
      <MenuChoices {...sortChoices} />
    </Menu>
  ) : (
    <>
      <ChoiceMenu className="quiet" align="end" {...sortChoices} />
      <IconButton
        icon={isGrid ? "list" : "grid"}
        label={isGrid ? "Show as a list" : "Show as a grid"}
        onClick={() => setLayout(isGrid ? "list" : "grid")}
      />
    </>
  );
  return (
    <DropZone
      as="div"
      className={`cards-page ${isDraggingFiles ? "has-files" : ""}`}
      onFiles={canEdit ? add : undefined}
    >
      {selected.size > 0 ? (
        <SelectionBar
          title={title}
          videoIds={(cards ?? []).filter(({ id }) => selected.has(id)).map(({ video }) => video.id)}
          onTask={(type) => events.onTask({ type, ids: [...selected] })}
          onSelectAll={selectAll}
          onClear={clear}
        />
      ) : (
        <PageHeader title={title}>
          {counts.all > 0 && <SearchButton />}
          {counts.all > 0 && canEdit && !isPhone && (
            <FileButton className="primary" icon="upload" label="Upload" onFiles={add} />
          )}
          {counts.all > 0 && canEdit && !projectId && (
            <FileButton className="quiet" icon="record" label="Shoot" shoots onFiles={add} />
          )}
          {menu}
        </PageHeader>
      )}
      <div className="above-cards stack">{aboveList}</div>
      {!cards && <progress aria-label="Loading" />}
      {cards?.length === 0 && <div className="no-cards stack">{empty}</div>}
      {counts.all > 0 && (
        <Tabs
          className="card-tabs"
          label="Status"
          tabs={FILTERS.map((name) => [name, `${FILTER_NAMES[name]} ${counts[name].toLocaleString("en")}`])}
          value={filter}
          onPick={pickFilter}
          tools={tools}
        >
          {sections.length > 0 ? (
            <CardGrid
              {...{ sections, selected, events, place }}
              isList={isPhone || !isGrid}
              onExtend={extendTo}
            />
          ) : (
            <EmptyState icon="film" title={NONE_SO_FAR[filter][0]} hint={NONE_SO_FAR[filter][1]}>
              <Button onClick={() => pickFilter("all")}>Show all videos</Button>
            </EmptyState>
          )}
        </Tabs>
      )}
      {task && <CardDialog task={task} onDone={clear} onClose={endTask} />}
    </DropZone>
  );
}

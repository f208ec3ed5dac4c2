import { isVideo } from "@reelpass/client/store/database.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { parseUrl } from "@reelpass/shared/parse-url";
import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { useCallback, useRef, useState } from "react";
import { LinkActions } from "../links/link-actions.tsx";
import { nameOfLink } from "../links/link-state.ts";
import { LinkSummary } from "../links/link-summary.tsx";
import type { LinkTask } from "../links/link-task-dialog.tsx";
import { DailyViews } from "../links/view-charts.tsx";
import { VirtualList } from "../virtual-list.tsx";
import { Poster, PosterImage } from "../workspace/poster.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import type { ListedLink } from "./listed-links.ts";

const FIRST_ROWS = 500;

interface ListProps {
  links: ListedLink[];
  ticked: ReadonlySet<string>;
  onTick(linkId: string, isRange: boolean): void;
  onTask(linkId: string, task: LinkTask): void;
}

function LinkRow({
  listed: { link, target, versions },
  ticked,
  onTick,
  onTask,
}: { listed: ListedLink } & Omit<ListProps, "links">) {
  const { canEdit } = useWorkspace();
  const details = isVideo(target)
    ? [
        versions.length > 1 && `Version ${versions.indexOf(target) + 1}`,
        parseUrl(target.value.pageUrl ?? "")?.host,
      ]
    : ["Collection"];
  return (
    <div className="list-row links-row">
      {canEdit && (
        <label className="links-tick">
          <input
            type="checkbox"
            aria-label={`Select ${nameOfLink(link)}`}
            checked={ticked.has(link.id)}
            onChange={({ nativeEvent }) => onTick(link.id, (nativeEvent as MouseEvent).shiftKey)}
          />
        </label>
      )}
      <div className="links-target row">
        {isVideo(target) ? <Poster video={target} /> : <PosterImage icon="list" />}
        <div className="grow">
          <p className="list-title">
            <a href={routeHash({ page: isVideo(target) ? "video" : "collection", id: target.id })} dir="auto">
              {target.value.title}
            </a>
          </p>
          <p className="muted small clip">{details.filter(Boolean).join(" · ")}</p>
        </div>
      </div>
      <LinkSummary link={link} />
      {link.facts.views && <DailyViews views={link.facts.views} className="spark" />}
      <LinkActions link={link} onTask={(task) => onTask(link.id, task)} />
    </div>
  );
}

/** Calls back now, and whenever the window is resized or anything in it scrolls. */
function onViewChange(callback: () => void): () => void {
  const listening = new AbortController();
  for (const type of ["scroll", "resize"]) {
    addEventListener(type, callback, { capture: true, passive: true, signal: listening.signal });
  }
  callback();
  return () => listening.abort();
}

type List = Virtualizer<HTMLDivElement, Element>;

/** Measures the list against the window, so that it scrolls with its page, whichever ancestor has the scrollbar. */
const IN_PAGE = {
  observeElementRect: (_: List, report: (rect: { width: number; height: number }) => void) =>
    onViewChange(() => report({ width: innerWidth, height: innerHeight })),
  observeElementOffset: (list: List, report: (offset: number, isScrolling: boolean) => void) =>
    onViewChange(() => report(Math.max(0, -(list.scrollElement?.getBoundingClientRect().top ?? 0)), false)),
  scrollToFn: () => undefined,
};

/** Draws only the rows in sight, and lays out only as far as it has been scrolled, so its cost does not grow with the team. */
export function LinksList({ links, ...rest }: ListProps) {
  const frame = useRef<HTMLDivElement>(null);
  const [reach, setReach] = useState(FIRST_ROWS);
  const list = useVirtualizer({
    ...IN_PAGE,
    count: Math.min(links.length, reach),
    getScrollElement: () => frame.current,
    estimateSize: () => 82,
    getItemKey: useCallback((index: number) => links[index]?.link.id ?? index, [links]),
    overscan: 6,
  });
  list.shouldAdjustScrollPositionOnItemSizeChange = () => false;
  if (links.length > reach && (list.range?.endIndex ?? 0) > reach / 2) {
    setReach(reach * 4);
  }
  return (
    <div ref={frame} className="list-card links-card">
      <VirtualList label="Links" list={list} items={links}>
        {(listed) => <LinkRow listed={listed} {...rest} />}
      </VirtualList>
    </div>
  );
}

import { serverSupports } from "@reelpass/client/store/session.ts";
import { formatBytes, isolated } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { parseUrl } from "@reelpass/shared/parse-url";
import { type DragEvent, type MouseEvent, memo, useCallback } from "react";
import type { Card } from "../library/card.ts";
import { describeWaiting } from "../links/link-state.ts";
import { KeptMark } from "../offline/kept-marks.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { CardActions } from "./card-actions.tsx";
import type { CardTask } from "./card-dialogs.tsx";
import { CardPicture } from "./card-picture.tsx";
import { StatusTag } from "./card-status.tsx";
import "./video-card.css";

/** What a card asks of its page. The object never changes, so that scrolling renders only the new cards. */
export interface CardEvents {
  onTask(task: CardTask): void;
  /** Toggles a card or, with `isRange`, selects up to it. */
  onSelect(id: string, isRange: boolean): void;
  onDrag(id: string, event: DragEvent): void;
}

interface CardProps {
  card: Card;
  lastEvent: string;
  unread: string | undefined;
  isSelected: boolean;
  /** Whether any card is selected. A click then selects, and does not open. */
  isSelecting: boolean;
  top: number;
  column: number;
  events: CardEvents;
  /** Reports the height of the notes under the card. */
  onExtra(id: string, height: number): void;
}

function CardNotes({ card: { id, video, link, isEnding }, onExtra }: Pick<CardProps, "card" | "onExtra">) {
  const measure = useCallback(
    (element: HTMLDivElement) => {
      const observer = new ResizeObserver(() => onExtra(id, element.offsetHeight));
      observer.observe(element);
      return () => observer.disconnect();
    },
    [id, onExtra],
  );
  const waitsFor = waitingFor(useWorkspace().team);
  // Online, a link's change is in force before anyone could read of it.
  const linkNote = link && waitsFor && describeWaiting(link, waitsFor);
  const removeAt = video.facts.retention?.removeAt;
  return (
    <div ref={measure} className="card-notes stack tight small">
      {linkNote && <p className="waiting">{linkNote}</p>}
      {removeAt && (
        <p className="waiting">
          It will move to the trash on {formatInstant(removeAt)}, unless a link shows it by then
        </p>
      )}
      {isEnding ? (
        <p className="waiting">Deletion not in force yet: its links work until this syncs</p>
      ) : (
        <TransferStatus video={video} />
      )}
    </div>
  );
}

/** One stack, under its newest version. The same markup is a tile in the grid and a row in the list. */
export const VideoCard = memo(function VideoCard(props: CardProps) {
  const { card, lastEvent, unread, isSelected, isSelecting, top, column, events, onExtra } = props;
  const { id, video, versions, collectionTitle, isEnding } = card;
  const { team, session, canEdit } = useWorkspace();
  const { title, pageUrl = "" } = video.value;
  const size = video.facts.media?.size;
  const href = routeHash({ page: "video", id: video.id });
  const canChange = canEdit && !isEnding;

  function selectInstead(event: MouseEvent): void {
    const link = (event.target as Element).closest("a");
    if (canChange && link?.hash === href && (event.shiftKey || (isSelecting && event.detail > 0))) {
      event.preventDefault();
      events.onSelect(id, event.shiftKey);
    }
  }

  return (
    <article
      className={isSelected ? "video-tile is-selected" : "video-tile"}
      style={{ top, left: `calc(${column} * var(--pitch))` }}
      data-id={id}
      aria-label={title}
      draggable={canChange && serverSupports(session, "projects")}
      onDragStart={(event) => events.onDrag(id, event)}
      onClickCapture={selectInstead}
    >
      <div className="card-body">
        {canChange && (
          <label className="card-check">
            <input
              type="checkbox"
              aria-label={`Select ${title}`}
              checked={isSelected}
              onChange={({ nativeEvent }) =>
                events.onSelect(id, (nativeEvent as PointerEvent).shiftKey === true)
              }
            />
          </label>
        )}
        <CardPicture
          video={video}
          version={versions.length}
          href={href}
          isOnline={team.connection === "online"}
        />
        <h2 className="card-title">
          <a className="clip" href={href} dir="auto" title={title} draggable={false}>
            {title}
          </a>
        </h2>
        <KeptMark video={video} versions={versions} />
        {unread && <span className="card-unread clip">{unread}</span>}
        <p className="card-state row small muted">
          <StatusTag card={card} />
          <span className="clip">{lastEvent}</span>
        </p>
        <p className="card-source clip small muted">
          {[
            collectionTitle && `In ${isolated(collectionTitle)}`,
            size && formatBytes(size),
            parseUrl(pageUrl)?.host,
          ]
            .filter(Boolean)
            .join(" · ")}
        </p>
        {!isEnding && (
          <CardActions
            card={card}
            isSelected={isSelected}
            onTask={events.onTask}
            onSelect={() => events.onSelect(id, false)}
          />
        )}
        {canChange && serverSupports(session, "versions") && (
          <DropZone
            as="div"
            className="version-drop small"
            onFiles={(files) => files.length > 0 && events.onTask({ type: "addVersion", ids: [id], files })}
          >
            Add as version {versions.length + 1}
          </DropZone>
        )}
      </div>
      <CardNotes card={card} onExtra={onExtra} />
    </article>
  );
});

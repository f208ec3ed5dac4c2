import type { Page } from "@reelpass/shared/api";
import { useState } from "react";
import { createPortal } from "react-dom";
import { words } from "../../messages/words.ts";
import type { ViewHandle } from "../use-view.ts";
import { pictureSize, stageOffset } from "../view.ts";
import { type Tile, tilesInSight } from "./tiles.ts";
import { usePictureLoad } from "./use-picture-load.ts";
import "./page-picture.css";

/** A loaded tile has a chequerboard of its own, or the coarser picture would show through its transparent parts. */
function TilePicture({ tile: { url, ...place } }: { tile: Tile }) {
  const { ref, attempt, state, onLoad, onError } = usePictureLoad(url);
  return (
    <img
      key={attempt}
      className={state === "loaded" ? "page-tile is-loaded" : "page-tile"}
      style={{ ...place, backgroundPosition: `${-place.left}px ${-place.top}px` }}
      ref={ref}
      alt=""
      decoding="async"
      onLoad={onLoad}
      onError={onError}
    />
  );
}

interface PagePictureProps {
  page: Page;
  name: string;
  zooming: ViewHandle;
  onLoad?(): void;
  onRetry?(): void;
}

/**
 * Shows a page on a stage, sharpened by tiles when zoomed, or says why it is not there. A page of another shape
 * than the stage's picture is fitted within that. Give it the page's URL as its key.
 */
export function PagePicture({ page, name, zooming: { view, viewport }, onLoad, onRetry }: PagePictureProps) {
  const { attempt, state, ...load } = usePictureLoad(page.url, onRetry);
  const isLoaded = state === "loaded";
  const [element, setElement] = useState<HTMLElement | null>(null);
  const frame = pictureSize(viewport, view.zoom);
  const width = Math.min(frame.width, (frame.height * page.width) / page.height);
  const height = (width * page.height) / page.width;
  const [left, top] = [(viewport.width * view.zoom - width) / 2, (viewport.height * view.zoom - height) / 2];
  const [stageLeft, stageTop] = stageOffset(view, viewport);
  const shown = { left: stageLeft + left, top: stageTop + top, width, height };
  const tiles = isLoaded && view.zoom > 1 ? tilesInSight(page, shown, viewport, devicePixelRatio) : [];
  // The status lies outside the stage, so that it stays in sight at any zoom.
  const statusHolder = !isLoaded && element?.closest(".player-picture");
  return (
    <div ref={setElement} className="page-picture" style={{ left, top, width, height }}>
      <img
        key={attempt}
        className={isLoaded ? "is-loaded" : undefined}
        ref={load.ref}
        alt={name}
        onLoad={() => {
          load.onLoad();
          onLoad?.();
        }}
        onError={load.onError}
      />
      {tiles.map((tile) => (
        <TilePicture key={tile.url} tile={tile} />
      ))}
      {statusHolder &&
        createPortal(
          <div className="stack page-status" role="status">
            <p>{words.pages[state]}</p>
            {state !== "cannotDraw" && <progress aria-label={words.player.loading} />}
          </div>,
          statusHolder,
        )}
    </div>
  );
}

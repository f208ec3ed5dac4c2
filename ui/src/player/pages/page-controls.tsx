import { type ReactNode, useState } from "react";
import { IconButton } from "../../kit/button.tsx";
import { ChoiceMenu, MenuItem, MoreMenu } from "../../kit/menu.tsx";
import { localNumber, localPercent } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import type { Playable } from "../playable.ts";
import { type Shortcut, ShortcutsDialog } from "../shortcuts-dialog.tsx";
import { useMediaValue } from "../use-media-value.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import type { ViewHandle } from "../use-view.ts";
import { FIT, fitWidth, fullSizeZoom, isAtWidth, widthZoom, zoomTo } from "../view.ts";
import { zoomKeys } from "../zoom-keys.ts";
import "./page-controls.css";

/** As shares of the full size. */
const SCALES = [0.25, 0.5, 1, 2];

function ZoomMenu({ zooming: { view, viewport, change } }: { zooming: ViewHandle }) {
  const full = fullSizeZoom(viewport);
  const scales = SCALES.filter((scale) => scale >= 1 || scale * full > 1);
  const scale = Number((view.zoom / full).toFixed(2));
  const fits: (readonly [string, string])[] = [["fit", words.player.fit]];
  if (widthZoom(viewport) > 1.01) {
    fits.push(["width", words.pages.fitWidth]);
  }
  const zoomed = isAtWidth(view, viewport) && scale !== 1 ? "width" : scale;
  return (
    <ChoiceMenu<string | number>
      className="quiet page-zoom"
      align="end"
      label={words.player.zoom}
      options={[...fits, ...scales.map((each) => [each, localPercent(each)] as const)]}
      value={view.zoom === 1 ? "fit" : zoomed}
      onPick={(picked) =>
        change((now, within) => {
          if (typeof picked === "number") {
            return zoomTo(now, within, picked * full);
          }
          return picked === "width" ? fitWidth(within) : FIT;
        })
      }
    >
      {view.zoom === 1 ? words.player.fit : localPercent(scale)}
    </ChoiceMenu>
  );
}

/** A page that is being read at the viewport's width gives way to the top of the next. Any other view is kept. */
function turnPage(media: Playable, { change }: ViewHandle, index: number): void {
  const before = media.currentTime;
  media.currentTime = index;
  if (media.currentTime !== before) {
    change((view, viewport) => (isAtWidth(view, viewport) ? fitWidth(viewport) : view));
  }
}

function PageTurner({ media, zooming }: { media: Playable; zooming: ViewHandle }) {
  const index = useMediaValue(media, () => media.currentTime);
  const [typed, setTyped] = useState<string>();
  const { previous, next, goTo } = words.pages;
  const turnTo = (wanted: number) => turnPage(media, zooming, wanted);

  function commit(): void {
    // A Japanese keyboard types full-width digits.
    const number = Number.parseInt(typed?.normalize("NFKC") ?? "", 10);
    if (!Number.isNaN(number)) {
      turnTo(number - 1);
    }
    setTyped(undefined);
  }

  return (
    <div className="row page-turner">
      <IconButton
        icon="back"
        label={previous}
        aria-disabled={index === 0}
        onClick={() => turnTo(index - 1)}
      />
      <input
        aria-label={goTo}
        inputMode="numeric"
        enterKeyHint="go"
        value={typed ?? index + 1}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={commit}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
      />
      <span className="muted">/ {localNumber(media.duration + 1)}</span>
      <IconButton
        icon="next"
        label={next}
        aria-disabled={index === media.duration}
        onClick={() => turnTo(index + 1)}
      />
      <span className="for-readers" role="status">
        {words.pages.name(index + 1)}
      </span>
    </div>
  );
}

/** Binds the keys that zoom, pan and turn pages, and returns their list. */
function usePageKeys(media: Playable, zooming: ViewHandle): Shortcut[] {
  const zoom = zoomKeys(zooming);
  const hasPages = media.duration > 0;
  const turn = (pages: number) => () => turnPage(media, zooming, media.currentTime + pages);
  useShortcuts({
    ...zoom,
    1: () => zooming.change((view, viewport) => zoomTo(view, viewport, fullSizeZoom(viewport))),
    ...(hasPages && { arrowleft: turn(-1), arrowright: turn(1), pageup: turn(-1), pagedown: turn(1) }),
    ...(hasPages && { home: turn(-media.duration), end: turn(media.duration) }),
    ...(zooming.view !== FIT && {
      arrowleft: zoom[4],
      arrowright: zoom[6],
      arrowup: zoom[8],
      arrowdown: zoom[2],
    }),
  });
  const { keys, pages } = words;
  const turning: Shortcut[] = [
    [pages.turnKeys, "←", "→", "PgUp", "PgDn"],
    [pages.endKeys, "Home", "End"],
  ];
  return [
    ...(hasPages ? turning : []),
    [keys.zoom, "+", "−", "0"],
    [pages.fullSize, "1"],
    [keys.pan, "←", "→", "↑", "↓"],
  ];
}

interface PageControlsProps {
  media: Playable;
  zooming: ViewHandle;
  /** The keys to list after those for pages and zoom. */
  shortcuts?: Shortcut[];
  /** The menu's first items. */
  choices?: ReactNode;
  end?: ReactNode;
}

/** The row under an image or a document. */
export function PageControls({ media, zooming, shortcuts = [], choices, end }: PageControlsProps) {
  const ownShortcuts = usePageKeys(media, zooming);
  const [isHelpOpen, setIsHelpOpen] = useState(false);
  useShortcuts({ "?": () => setIsHelpOpen(true) });
  return (
    <div className="player-controls page-controls">
      {media.duration > 0 && <PageTurner media={media} zooming={zooming} />}
      <ZoomMenu zooming={zooming} />
      <MoreMenu label={words.pages.options}>
        {choices}
        <MenuItem icon="keyboard" onSelect={() => setIsHelpOpen(true)}>
          {words.keys.title}
        </MenuItem>
      </MoreMenu>
      {end}
      {isHelpOpen && (
        <ShortcutsDialog shortcuts={[...ownShortcuts, ...shortcuts]} onClose={() => setIsHelpOpen(false)} />
      )}
    </div>
  );
}

import { MenuItem } from "../kit/menu.tsx";
import { ChoicePage, FirstPage } from "../kit/menu-pages.tsx";
import { localPercent } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import { GUIDES, type Guide } from "./guide-box.ts";
import { nameOfGuide } from "./guide-layer.tsx";
import type { PlayerTools } from "./use-player-tools.ts";
import { MAX_ZOOM, zoomTo } from "./view.ts";

const ZOOMS = [1, 2, 4, MAX_ZOOM];

const nameOfZoom = (zoom: number) => (zoom === 1 ? words.player.fit : localPercent(zoom));

/** The player menu's items for zoom, guides and stills. */
export function ToolChoices({ tools, hasPicture }: { tools: PlayerTools; hasPicture: boolean }) {
  const { zooming, guide, setGuide, still } = tools;
  const { player } = words;
  return (
    <>
      {hasPicture && (
        <>
          <ChoicePage
            icon="zoom"
            label={player.zoom}
            options={ZOOMS.map((zoom) => [zoom, nameOfZoom(zoom)])}
            value={zooming.view.zoom}
            onPick={(zoom) => zooming.change((view, viewport) => zoomTo(view, viewport, zoom))}
          >
            {nameOfZoom(zooming.view.zoom)}
          </ChoicePage>
          <ChoicePage<Guide | "">
            icon="crop"
            label={player.guides}
            options={[["", player.guidesOff], ...GUIDES.map((each) => [each, nameOfGuide(each)] as const)]}
            value={guide ?? ""}
            onPick={(picked) => setGuide(picked || undefined)}
          />
        </>
      )}
      <FirstPage>
        {still && (
          <MenuItem icon="image" disabled={still.isBusy} onSelect={still.save}>
            {player.saveStill}
          </MenuItem>
        )}
      </FirstPage>
    </>
  );
}

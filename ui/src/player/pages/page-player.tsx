import type { Page } from "@reelpass/shared/api";
import { type ReactNode, useEffect, useState } from "react";
import { IconButton } from "../../kit/button.tsx";
import { useOverlayRoot } from "../../kit/use-overlay-root.ts";
import { words } from "../../messages/words.ts";
import type { PlayerProps } from "../player.tsx";
import { useFullScreen } from "../use-full-screen.ts";
import { useMediaValue } from "../use-media-value.ts";
import { useView } from "../use-view.ts";
import { Watermark } from "../watermark.tsx";
import { PageControls } from "./page-controls.tsx";
import { PagePicture } from "./page-picture.tsx";
import { PageStage } from "./page-stage.tsx";
import { PageStrip } from "./page-strip.tsx";

const NO_PAGES: Page[] = [];

/** Shows an image, or a document one page at a time. Only the page on show and the next are loaded. */
export function PagePlayer(props: PlayerProps & { choices?: ReactNode }) {
  const { source, playback, format, aspect, overlay, markers, shortcuts, choices, control, children } = props;
  const { media } = source;
  const pages = playback?.pages ?? NO_PAGES;
  const index = useMediaValue(media, () => media.currentTime);
  const page = pages[index];
  const zooming = useView(aspect, page?.width);
  const fullScreen = useFullScreen();
  const isFullScreen = useOverlayRoot().matches(".player");
  const [loadedIndex, setLoadedIndex] = useState<number>();
  const nextUrl = loadedIndex === index ? pages[index + 1]?.url : undefined;
  useEffect(() => {
    if (nextUrl) {
      new Image().src = nextUrl;
    }
  }, [nextUrl]);

  return (
    <div ref={fullScreen.ref} id="player" className="player dark">
      <div ref={zooming.ref} className="player-picture has-page">
        <PageStage zooming={zooming}>
          {page && (
            <PagePicture
              key={page.url}
              page={page}
              name={format.clock.label(index) || words.pages.picture}
              zooming={zooming}
              onLoad={() => setLoadedIndex(index)}
              onRetry={() => media.dispatchEvent(new Event("retry"))}
            />
          )}
          {overlay}
        </PageStage>
        <Watermark videos={[]} />
      </div>
      {pages.length > 1 && <PageStrip media={media}>{markers}</PageStrip>}
      <PageControls
        {...{ media, zooming, choices }}
        shortcuts={[...shortcuts, [words.keys.fullScreen, "F"]]}
        end={
          <>
            {control}
            {document.fullscreenEnabled && (
              <IconButton
                icon={isFullScreen ? "shrink" : "expand"}
                label={isFullScreen ? words.player.exitFullScreen : words.player.enterFullScreen}
                onClick={fullScreen.toggle}
              />
            )}
          </>
        }
      />
      {children}
    </div>
  );
}

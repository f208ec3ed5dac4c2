import type { Playback } from "@reelpass/shared/api";
import { MediaController, MediaLoadingIndicator } from "media-chrome/react";
import { type ReactNode, useCallback, useEffect, useRef } from "react";
import { Alert } from "../kit/alert.tsx";
import { CaptionLayer } from "./caption-layer.tsx";
import { CaptionsControl } from "./captions-control.tsx";
import type { Clock } from "./clock.ts";
import { CONTROLLER_ID } from "./controller.ts";
import { Controls } from "./controls.tsx";
import { LargePlayButton } from "./large-play-button.tsx";
import { LoadErrorNotice } from "./load-error-notice.tsx";
import type { OpenMedia } from "./playable.ts";
import { repaintMoved } from "./repaint-moved.ts";
import { SourceMenus } from "./source-menus.tsx";
import { Timeline } from "./timeline.tsx";
import { type Transport, transportShortcuts } from "./transport.ts";
import type { Captions } from "./use-captions.ts";
import { useMediaValue } from "./use-media-value.ts";
import { useShortcuts } from "./use-shortcuts.ts";
import { Watermark } from "./watermark.tsx";
import "./player.css";

interface PlayerProps {
  source: OpenMedia;
  /** The playback sources, with URLs that can be fetched as they are. */
  playback: Playback | undefined;
  captions: Captions | undefined;
  clock: Clock;
  transport: Transport;
  /** Someone has stepped, commented or drawn, so the large play button would be in their way. */
  isInUse: boolean;
  /** Drawn over the picture. */
  overlay: ReactNode;
  /** Drawn along the timeline. */
  markers: ReactNode;
}

export function Player({
  source,
  playback,
  captions,
  clock,
  transport,
  isInUse,
  overlay,
  markers,
}: PlayerProps) {
  const { media, element } = source;
  const whole = useRef<HTMLDivElement>(null);
  const video = element instanceof HTMLVideoElement ? element : undefined;
  const problem = useMediaValue(media, () => media.problem ?? "");
  const adopt = useCallback(
    (holder: HTMLElement | null) => {
      element.slot = "media";
      holder?.prepend(element);
      repaintMoved(element);
      // The controls are outside media-chrome's controller, and must go full screen with it.
      Object.assign(holder ?? {}, { fullscreenElement: holder?.closest(".player") });
      return () => element.remove();
    },
    [element],
  );
  useEffect(() => transport.endRewind, [transport]);

  const toggleFullscreen = () =>
    document.fullscreenElement ? document.exitFullscreen() : whole.current?.requestFullscreen();
  useShortcuts({
    ...transportShortcuts(transport),
    f: toggleFullscreen,
    m: () => video && Object.assign(video, { muted: !video.muted }),
  });

  return (
    <div ref={whole} id="player" className="player">
      <div className="player-picture">
        {video ? (
          <MediaController ref={adopt} id={CONTROLLER_ID} noHotkeys>
            <MediaLoadingIndicator slot="centered-chrome" noAutohide />
          </MediaController>
        ) : (
          <div ref={adopt} />
        )}
        {video && captions?.isOn && <CaptionLayer video={video} captions={captions} />}
        {!source.mustStayUncovered && <Watermark videos={[video]} />}
        {!source.mustStayUncovered && overlay}
        {video && !isInUse && <LargePlayButton media={media} transport={transport} />}
        {video && <LoadErrorNotice video={video} />}
      </div>
      {problem && <Alert>{problem}</Alert>}
      <div className="player-timeline">
        {markers}
        {video && <Timeline video={video} thumbnails={playback?.thumbnails} clock={clock} />}
      </div>
      <Controls media={media} isEmbed={!video} clock={clock} transport={transport}>
        {video && source.selector && playback && (
          <SourceMenus video={video} selector={source.selector} playback={playback} />
        )}
        {video && captions && <CaptionsControl captions={captions} />}
      </Controls>
    </div>
  );
}

import type { Playback } from "@reelpass/shared/api";
import { MediaController, MediaLoadingIndicator } from "media-chrome/react";
import { type ReactNode, useCallback, useContext, useEffect } from "react";
import { Alert } from "../kit/alert.tsx";
import { englishOr } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import { CaptionChoices } from "./caption-choices.tsx";
import { CaptionLayer } from "./caption-layer.tsx";
import { CONTROLLER_ID } from "./controller.ts";
import { Controls } from "./controls.tsx";
import { GuideLayer } from "./guide-layer.tsx";
import { LargePlayButton } from "./large-play-button.tsx";
import { LoadErrorNotice } from "./load-error-notice.tsx";
import type { Range } from "./loop-range.ts";
import { FullScreenButton, PlayButton, VolumeControls } from "./media-buttons.tsx";
import type { OpenMedia } from "./playable.ts";
import { type Changes, PlayerChanges } from "./player-changes.tsx";
import { repaintMoved } from "./repaint-moved.ts";
import type { Shortcut } from "./shortcuts-dialog.tsx";
import { SourceChoices } from "./source-choices.tsx";
import { Stage } from "./stage.tsx";
import { Timeline } from "./timeline.tsx";
import { ToolChips } from "./tool-chips.tsx";
import { ToolChoices } from "./tool-choices.tsx";
import { translateMediaChrome } from "./translate-media-chrome.ts";
import { type Transport, transportShortcuts } from "./transport.ts";
import type { Captions } from "./use-captions.ts";
import { useFullScreen } from "./use-full-screen.ts";
import { useMediaValue } from "./use-media-value.ts";
import { usePlayerTools } from "./use-player-tools.ts";
import { useShortcuts } from "./use-shortcuts.ts";
import type { TimeFormat } from "./use-time-format.ts";
import type { Size } from "./view.ts";
import { Watermark, WatermarkContext } from "./watermark.tsx";
import "./player.css";
import "./player-tools.css";

export interface PlayerProps {
  source: OpenMedia;
  /** The playback sources, with URLs that can be fetched as they are. */
  playback: Playback | undefined;
  captions: Captions | undefined;
  format: TimeFormat;
  transport: Transport;
  /** Someone has stepped, commented or drawn, so the large play button would be in their way. */
  isInUse: boolean;
  /** The picture's width over its height. */
  aspect: number;
  /** The picture's display size in pixels, where the server has measured it. */
  size?: Size;
  /** The title under which a still is saved. Absent where saving is not allowed. */
  stillName?: string;
  /** The selected comment's range in seconds, which can be looped. */
  range?: Range;
  /** Absent on a first version. */
  changes?: Changes;
  /** Drawn over the picture. */
  overlay: ReactNode;
  /** Drawn along the timeline. */
  markers: ReactNode;
  /** The page's own keys, for the list of shortcuts. */
  shortcuts: Shortcut[];
  /** A further control, at the end of the row. */
  control?: ReactNode;
  /** Shown under the controls, and so in full screen too. */
  children?: ReactNode;
}

export function Player({
  source,
  playback,
  captions,
  format,
  transport,
  isInUse,
  aspect,
  size,
  stillName,
  range,
  changes,
  overlay,
  markers,
  shortcuts,
  control,
  children,
}: PlayerProps) {
  translateMediaChrome();
  const { media, element } = source;
  const fullScreen = useFullScreen();
  const video = element instanceof HTMLVideoElement ? element : undefined;
  const tools = usePlayerTools({ source, clock: format.clock, transport, aspect, size, stillName, range });
  const { zooming, guide } = tools;
  const problem = useMediaValue(media, () => media.problem ?? "");
  // An iPhone can make only the bare video full screen, without a watermark.
  const offersFullscreen = useContext(WatermarkContext) === null || document.fullscreenEnabled;
  const adopt = useCallback(
    (holder: HTMLElement | null) => {
      element.slot = "media";
      // A share page shows the browser's own controls until these have loaded.
      element.removeAttribute("controls");
      if (element instanceof HTMLIFrameElement) {
        element.title = words.player.name;
      }
      holder?.prepend(element);
      repaintMoved(element);
      // The controls are outside media-chrome's controller, and must go full screen with it.
      Object.assign(holder ?? {}, { fullscreenElement: holder?.closest(".player") });
      return () => element.remove();
    },
    [element],
  );
  useEffect(() => transport.endRewind, [transport]);

  useShortcuts({
    ...transportShortcuts(transport),
    m: () => video && Object.assign(video, { muted: !video.muted }),
    s: () => video && captions?.turn(!captions.isOn),
  });
  const ownShortcuts: Shortcut[] = [[words.keys.fullScreen, "F"]];
  if (video) {
    ownShortcuts.push([words.player.mute, "M"]);
  }
  if (video && captions) {
    ownShortcuts.push([words.player.captions, "S"]);
  }

  return (
    <div ref={fullScreen.ref} id="player" className="player dark">
      <div ref={zooming.ref} className="player-picture">
        <Stage zooming={zooming} isEmbed={!video} onClick={transport.toggle}>
          {video ? (
            <MediaController ref={adopt} id={CONTROLLER_ID} noHotkeys gesturesDisabled>
              <MediaLoadingIndicator slot="centered-chrome" noAutohide />
            </MediaController>
          ) : (
            <div ref={adopt} />
          )}
          {guide && <GuideLayer guide={guide} aspect={aspect} />}
          {!source.mustStayUncovered && overlay}
        </Stage>
        {video && captions?.isOn && <CaptionLayer video={video} captions={captions} />}
        {!source.mustStayUncovered && <Watermark videos={[video]} />}
        {video && !isInUse && <LargePlayButton media={media} transport={transport} />}
        {video && <ToolChips tools={tools} />}
        {video && <LoadErrorNotice video={video} />}
      </div>
      {!video && <ToolChips tools={tools} />}
      {tools.still?.error}
      {problem && <Alert>{englishOr(problem, words.status.embedRefused)}</Alert>}
      <div className="player-timeline">
        {markers}
        {video && <Timeline video={video} thumbnails={playback?.thumbnails} clock={format.clock} />}
        {changes && (
          <PlayerChanges
            {...changes}
            media={media}
            clock={format.clock}
            transport={transport}
            rangeLoop={tools.loop}
          />
        )}
      </div>
      <Controls
        media={media}
        format={format}
        transport={transport}
        shortcuts={[...shortcuts, ...ownShortcuts, ...tools.shortcuts]}
        rangeLoop={tools.loop}
        play={video && <PlayButton />}
        volume={video && <VolumeControls />}
        choices={
          <>
            {video && source.selector && playback && (
              <SourceChoices video={video} selector={source.selector} playback={playback} />
            )}
            {video && captions && <CaptionChoices captions={captions} />}
            <ToolChoices tools={tools} hasPicture={video !== undefined} />
          </>
        }
        end={
          <>
            {control}
            {video && offersFullscreen && <FullScreenButton />}
          </>
        }
      />
      {children}
    </div>
  );
}

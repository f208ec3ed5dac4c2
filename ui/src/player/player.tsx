import {
  MediaController,
  MediaFullscreenButton,
  MediaLoadingIndicator,
  MediaMuteButton,
  MediaPlayButton,
  MediaTimeRange,
  MediaVolumeRange,
} from "media-chrome/react";
import { type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import { IconButton } from "../icon.tsx";
import type { Clock } from "./clock.ts";
import type { OpenMedia, Playable } from "./playable.ts";
import type { Transport } from "./transport.ts";
import { useMediaValue } from "./use-media-value.ts";
import { useShortcuts } from "./use-shortcuts.ts";
import "./player.css";

const SPEEDS = [0.25, 0.5, 1, 1.5, 2, 4];
const CONTROLLER_ID = "player-controller";
const controlled = { mediaController: CONTROLLER_ID };
/** Their own tooltips hold every state's words at once, which then disagree with the button's name. */
const NO_TOOLTIP = <span slot="tooltip" />;

interface PlayerProps {
  source: OpenMedia;
  clock: Clock;
  transport: Transport;
  /** Drawn over the picture. */
  overlay: ReactNode;
  /** Drawn along the timeline. */
  markers: ReactNode;
}

function Timecode({ media, clock }: { media: Playable; clock: Clock }) {
  const now = useMediaValue(media, () => clock.label(media.currentTime));
  const end = useMediaValue(media, () =>
    Number.isFinite(media.duration) ? clock.label(media.duration) : "",
  );
  return (
    <p className="timecode grow">
      <span role="timer" aria-label="Timecode">
        {now}
      </span>
      <span className="player-end">{end && ` / ${end}`}</span>
    </p>
  );
}

function Trouble({ video }: { video: HTMLVideoElement }) {
  const [isStuck, setIsStuck] = useState(false);
  useEffect(() => {
    const ended = new AbortController();
    video.addEventListener("error", () => setIsStuck(true), { signal: ended.signal });
    video.addEventListener("loadeddata", () => setIsStuck(false), { signal: ended.signal });
    return () => ended.abort();
  }, [video]);
  return (
    isStuck && (
      <p className="notice player-trouble" role="alert">
        The video is not loading. This page keeps trying. If your connection is fine, try another browser.
      </p>
    )
  );
}

export function Player({ source: { media, element }, clock, transport, overlay, markers }: PlayerProps) {
  const whole = useRef<HTMLDivElement>(null);
  const speed = useMediaValue(media, () => media.playbackRate);
  const [isLooping, setIsLooping] = useState(false);
  const video = element instanceof HTMLVideoElement ? element : undefined;
  const adopt = useCallback(
    (holder: HTMLElement | null) => {
      element.slot = "media";
      holder?.prepend(element);
      // The controls are outside media-chrome's controller, and must go full screen with it.
      Object.assign(holder ?? {}, { fullscreenElement: holder?.closest(".player") });
      return () => element.remove();
    },
    [element],
  );
  useEffect(() => {
    media.loop = isLooping;
  }, [media, isLooping]);
  useEffect(() => transport.endRewind, [transport]);

  const stepBy = (direction: number) => (event: KeyboardEvent) =>
    transport.step(direction * (event.shiftKey ? 10 : 1));
  const toggleFullscreen = () =>
    document.fullscreenElement ? document.exitFullscreen() : whole.current?.requestFullscreen();
  useShortcuts({
    " ": transport.toggle,
    j: transport.backward,
    k: transport.toggle,
    l: transport.forward,
    arrowleft: stepBy(-1),
    arrowright: stepBy(1),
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
        {overlay}
        {video && <Trouble video={video} />}
      </div>
      <div className="player-timeline">
        {markers}
        {video && <MediaTimeRange {...controlled} />}
      </div>
      <div className="player-controls">
        {video && <MediaPlayButton {...controlled}>{NO_TOOLTIP}</MediaPlayButton>}
        <IconButton icon="back" label="Previous frame" onClick={() => transport.step(-1)} />
        <IconButton icon="next" label="Next frame" onClick={() => transport.step(1)} />
        <Timecode media={media} clock={clock} />
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => Object.assign(media, { playbackRate: Number(target.value) })}
        >
          {[...new Set([...SPEEDS, speed])].map((rate) => (
            <option key={rate} value={rate}>
              {rate}×
            </option>
          ))}
        </select>
        <IconButton
          icon="loop"
          label="Loop"
          aria-pressed={isLooping}
          onClick={() => setIsLooping(!isLooping)}
        />
        {video && (
          <>
            <MediaMuteButton {...controlled}>{NO_TOOLTIP}</MediaMuteButton>
            <MediaVolumeRange {...controlled} />
            <MediaFullscreenButton {...controlled}>{NO_TOOLTIP}</MediaFullscreenButton>
          </>
        )}
      </div>
    </div>
  );
}

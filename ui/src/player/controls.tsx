import {
  MediaFullscreenButton,
  MediaMuteButton,
  MediaPlayButton,
  MediaVolumeRange,
} from "media-chrome/react";
import { type ReactNode, useContext, useEffect, useState } from "react";
import { IconButton } from "../kit/button.tsx";
import { Select } from "../kit/field.tsx";
import type { Clock } from "./clock.ts";
import { controlled } from "./controller.ts";
import type { Playable } from "./playable.ts";
import { Timecode } from "./timecode.tsx";
import type { Transport } from "./transport.ts";
import { useMediaValue } from "./use-media-value.ts";
import { WatermarkContext } from "./watermark.tsx";

const SPEEDS = [0.25, 0.5, 1, 1.5, 2, 4];
/** Replaces media-chrome's tooltips, which hold every state's text at once and so disagree with the button's name. */
const NO_TOOLTIP = <span slot="tooltip" />;

interface ControlsProps {
  media: Playable;
  /** An embed has its own buttons for playing, sound and full screen. */
  isEmbed: boolean;
  clock: Clock;
  transport: Transport;
  /** Further controls, which go before those for sound. */
  children?: ReactNode;
}

export function Controls({ media, isEmbed, clock, transport, children }: ControlsProps) {
  const speed = useMediaValue(media, () => media.playbackRate);
  const speeds = useMediaValue(media, () => (media.speeds ?? SPEEDS).join())
    .split(",")
    .map(Number);
  // An iPhone can make only the bare video full screen, without a watermark.
  const offersFullscreen = useContext(WatermarkContext) === null || document.fullscreenEnabled;
  const [isLooping, setIsLooping] = useState(false);
  useEffect(() => {
    media.loop = isLooping;
  }, [media, isLooping]);

  return (
    <div className="player-controls">
      {!isEmbed && <MediaPlayButton {...controlled}>{NO_TOOLTIP}</MediaPlayButton>}
      <IconButton icon="back" label="Previous frame" onClick={() => transport.step(-1)} />
      <IconButton icon="next" label="Next frame" onClick={() => transport.step(1)} />
      <Timecode media={media} clock={clock} />
      <Select
        aria-label="Speed"
        hidden={speeds.length < 2}
        options={[...new Set([...speeds, speed])].map((rate) => [rate, `${rate}×`])}
        value={speed}
        onPick={(playbackRate) => Object.assign(media, { playbackRate })}
      />
      <IconButton
        icon="loop"
        label="Loop"
        aria-pressed={isLooping}
        onClick={() => setIsLooping(!isLooping)}
      />
      {children}
      {!isEmbed && (
        <>
          <MediaMuteButton {...controlled}>{NO_TOOLTIP}</MediaMuteButton>
          <MediaVolumeRange {...controlled} />
          {offersFullscreen && <MediaFullscreenButton {...controlled}>{NO_TOOLTIP}</MediaFullscreenButton>}
        </>
      )}
    </div>
  );
}

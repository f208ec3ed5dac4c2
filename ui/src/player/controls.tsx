import type { ReactNode } from "react";
import { ChoiceMenu } from "../kit/menu.tsx";
import { localNumber } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import type { Playable } from "./playable.ts";
import { PlayerMenu, type PlayerMenuProps } from "./player-menu.tsx";
import { speedOf } from "./speed.ts";
import { Timecode } from "./timecode.tsx";
import { useMediaValue } from "./use-media-value.ts";

const SPEEDS = [0.25, 0.5, 1, 1.5, 2, 4];

function SpeedMenu({ media }: { media: Playable }) {
  const speed = useMediaValue(media, () => speedOf(media));
  const speeds = useMediaValue(media, () => (media.speeds ?? SPEEDS).join())
    .split(",")
    .map(Number);
  return (
    speeds.length > 1 && (
      <ChoiceMenu
        className="quiet player-speed"
        align="end"
        label={words.player.speed}
        options={[...new Set([...speeds, speed])].map((rate) => [rate, `${localNumber(rate)}×`])}
        value={speed}
        onPick={(playbackRate) => Object.assign(media, { playbackRate })}
      />
    )
  );
}

/** The slots stay empty for an embed, which has its own buttons for playing, sound and full screen. */
interface ControlsProps extends PlayerMenuProps {
  play?: ReactNode;
  volume?: ReactNode;
  end?: ReactNode;
}

export function Controls({ play, volume, end, ...menu }: ControlsProps) {
  return (
    <div className="player-controls">
      {play}
      <Timecode media={menu.media} format={menu.format} />
      <SpeedMenu media={menu.media} />
      {volume}
      <PlayerMenu {...menu} />
      {end}
    </div>
  );
}

import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { words } from "../messages/words.ts";
import type { Playable } from "./playable.ts";
import type { Transport } from "./transport.ts";
import { useMediaValue } from "./use-media-value.ts";

/** In seconds. A stream's first frame can lie a little after zero. */
const START = 0.2;

interface LargePlayButtonProps {
  media: Playable;
  transport: Transport;
  label?: string;
}

/** A play button over the picture. Hidden after the first play or seek, so that it never covers a frame under review. */
export function LargePlayButton({ media, transport, label = words.player.playVideo }: LargePlayButtonProps) {
  const isAtRest = useMediaValue(media, () => media.paused && media.currentTime < START);
  const [hasMoved, setHasMoved] = useState(false);
  if (!isAtRest && !hasMoved) {
    setHasMoved(true);
  }
  return (
    !hasMoved && (
      <Button className="player-start" aria-label={label} onClick={transport.toggle}>
        <Icon name="play" />
      </Button>
    )
  );
}

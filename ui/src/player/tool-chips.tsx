import { Button } from "../kit/button.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import { localPercent } from "../messages/formats.ts";
import { words } from "../messages/words.ts";
import { nameOfGuide } from "./guide-layer.tsx";
import type { PlayerTools } from "./use-player-tools.ts";
import { FIT } from "./view.ts";

interface ChipProps {
  icon: IconName;
  text: string;
  /** What pressing it does. */
  action: string;
  onClick(): void;
}

function Chip({ icon, text, action, onClick }: ChipProps) {
  return (
    <Button
      className="player-chip"
      icon={icon}
      title={action}
      aria-label={`${text}: ${action}`}
      onClick={onClick}
    >
      {text}
      <Icon name="close" />
    </Button>
  );
}

export function LoopChip({ loop }: Pick<PlayerTools, "loop">) {
  const { looping, stopLooping } = words.player;
  return (
    loop?.isOn && (
      <Chip icon="loop" text={looping(loop.label)} action={stopLooping} onClick={() => loop.turn(false)} />
    )
  );
}

/** Names each tool that is on. Pressing its chip turns it off. */
export function ToolChips({ tools: { zooming, guide, setGuide, loop, still } }: { tools: PlayerTools }) {
  const { player } = words;
  const { zoom } = zooming.view;
  return (
    <div className="player-chips">
      {still?.isBusy && (
        <p className="player-chip" role="status">
          {player.savingStill}
        </p>
      )}
      <LoopChip loop={loop} />
      {guide && (
        <Chip
          icon="crop"
          text={nameOfGuide(guide)}
          action={player.hideGuides}
          onClick={() => setGuide(undefined)}
        />
      )}
      {zoom > 1 && (
        <Chip
          icon="zoom"
          text={localPercent(zoom)}
          action={player.fit}
          onClick={() => zooming.change(() => FIT)}
        />
      )}
    </div>
  );
}

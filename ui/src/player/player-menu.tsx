import { type ReactNode, useEffect, useState } from "react";
import { MenuItem, MenuSeparator, MenuToggle, MoreMenu } from "../kit/menu.tsx";
import { FirstPage, MenuPages } from "../kit/menu-pages.tsx";
import { words } from "../messages/words.ts";
import type { Playable } from "./playable.ts";
import { type Shortcut, ShortcutsDialog } from "./shortcuts-dialog.tsx";
import type { Transport } from "./transport.ts";
import type { RangeLoop } from "./use-range-loop.ts";
import { useShortcuts } from "./use-shortcuts.ts";
import type { TimeFormat } from "./use-time-format.ts";

export interface PlayerMenuProps {
  media: Playable;
  format: TimeFormat;
  transport: Transport;
  /** The menu's first items, each a `ChoicePage` or in a `FirstPage`. */
  choices?: ReactNode;
  /** The selected comment's loop, which takes the place of the whole video's. */
  rangeLoop?: RangeLoop;
  /** The keys to list after the transport's. */
  shortcuts?: Shortcut[];
}

/** The player's rarer controls. */
export function PlayerMenu({
  media,
  format,
  transport,
  choices,
  rangeLoop,
  shortcuts = [],
}: PlayerMenuProps) {
  const [isLooping, setIsLooping] = useState(false);
  const [isHelpOpen, setIsHelpOpen] = useState(false);
  const isLoopingRange = rangeLoop?.isOn;
  useEffect(() => {
    media.loop = isLooping && !isLoopingRange;
  }, [media, isLooping, isLoopingRange]);
  useShortcuts({ "?": () => setIsHelpOpen(true) });

  const hasFrames = format.clock.traits.hasPicture;
  const { play, space, shuttle, step } = words.keys;
  const transportKeys: Shortcut[] = [
    [play, space, "K"],
    [shuttle, "J", "L"],
    [hasFrames ? step : words.sound.skipKeys, "←", "→"],
  ];

  const stepBy = (frames: number) => (event: Event) => {
    // Keeps the menu open for the next step.
    event.preventDefault();
    transport.step(frames);
  };

  return (
    <>
      <MoreMenu label={words.player.options}>
        <MenuPages>
          {choices}
          <FirstPage>
            {rangeLoop && (
              <MenuToggle icon="loop" isOn={rangeLoop.isOn} onToggle={rangeLoop.turn}>
                {words.player.loopRange(rangeLoop.label)}
              </MenuToggle>
            )}
            {(!rangeLoop || isLooping) && (
              <MenuToggle icon="loop" isOn={isLooping} onToggle={setIsLooping}>
                {words.player.loop}
              </MenuToggle>
            )}
            {format.clock.hasTimecode && (
              <MenuToggle icon="clock" isOn={format.isTimecode} onToggle={format.showTimecode}>
                {words.player.showTimecode}
              </MenuToggle>
            )}
            <MenuSeparator />
            {hasFrames && (
              <div className="player-steps">
                <MenuItem icon="back" onSelect={stepBy(-1)}>
                  {words.player.previousFrame}
                </MenuItem>
                <MenuItem icon="next" onSelect={stepBy(1)}>
                  {words.player.nextFrame}
                </MenuItem>
              </div>
            )}
            <div className="player-keys">
              <MenuItem icon="keyboard" onSelect={() => setIsHelpOpen(true)}>
                {words.keys.title}
              </MenuItem>
            </div>
          </FirstPage>
        </MenuPages>
      </MoreMenu>
      {isHelpOpen && (
        <ShortcutsDialog shortcuts={[...transportKeys, ...shortcuts]} onClose={() => setIsHelpOpen(false)} />
      )}
    </>
  );
}

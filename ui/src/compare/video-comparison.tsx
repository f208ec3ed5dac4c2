import { useEffect, useImperativeHandle, useState } from "react";
import { ChoiceMenu } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";
import { ComparePlayer } from "./compare-player.tsx";
import type { ComparisonProps } from "./comparison.ts";
import { Opening } from "./opening.tsx";
import type { SideIndex } from "./pair.ts";
import { useCutMap } from "./use-cut-map.ts";
import { usePair } from "./use-pair.ts";

/** Plays two versions in sync, shot for shot where they have been matched. */
export function VideoComparison(props: ComparisonProps) {
  const { videoId, leftId, rightId, numberOf, layout, isGuest, loadMap, commenting, onDraw } = props;
  const numbers = [numberOf(leftId), numberOf(rightId)] as const;
  const newer = numbers[0] > numbers[1] ? 0 : 1;
  const [isByTime, setIsByTime] = useState(false);
  const [audible, setAudibleIndex] = useState<SideIndex>(1);
  const firstLead = rightId === videoId ? 1 : leftId === videoId ? 0 : newer;
  const opened = usePair({ ...props, firstLead });
  const map = useCutMap(loadMap, newer === 1 ? rightId : leftId, newer === 1 ? leftId : rightId);
  useEffect(
    () => (opened && "pair" in opened ? opened.pair.setAudible(audible) : undefined),
    [opened, audible],
  );
  useImperativeHandle(
    props.positionRef,
    () => (side) => (opened && "pair" in opened ? opened.pair.timeOf(side) : undefined),
  );
  const sound = (
    <ChoiceMenu
      className="quiet"
      align="end"
      label={words.player.sound}
      options={([0, 1] as const).map((side) => [side, words.versions.soundOf(numbers[side])] as const)}
      value={audible}
      onPick={setAudibleIndex}
    >
      <span aria-hidden>{words.player.sound}: </span>v{numbers[audible]}
    </ChoiceMenu>
  );
  return opened && "pair" in opened ? (
    <ComparePlayer
      {...opened}
      {...{ numbers, newer, map, layout, isByTime, isGuest, commenting, sound, onDraw }}
      target={{ videoId, version: numberOf(videoId) }}
      onByTime={setIsByTime}
    />
  ) : (
    <Opening failure={opened} />
  );
}

import { useCallback, useEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";
import type { LoadStreamPlayer } from "../player/open-video.ts";
import { useVisibleArea } from "../review/use-visible-area.ts";
import { ComparePlayer } from "./compare-player.tsx";
import type { SideIndex } from "./pair.ts";
import type { Layout } from "./pictures.tsx";
import type { Commenting } from "./use-commenting.tsx";
import { type LoadMap, useCutMap } from "./use-cut-map.ts";
import { type ComparedVersion, usePair } from "./use-pair.ts";
import { VersionSelect } from "./version-select.tsx";
import "./compare.css";

export type { ComparedVersion };

const LAYOUTS: Layout[] = ["sideBySide", "wipe", "difference"];

interface CompareProps {
  versions: { videoId: string; version: number }[];
  /** The page's version. It is first compared with the one before it, and takes the comments. */
  videoId: string;
  startAt: number;
  /** A guest's times start as `0:35`, and a member's as timecode. */
  isGuest?: boolean;
  /** Must stay the same function. */
  load(videoId: string): Promise<ComparedVersion>;
  /** Must stay the same function. Absent where the server is too old to match versions. */
  loadMap?: LoadMap;
  loadStreamPlayer: LoadStreamPlayer;
  commenting?: Commenting;
  /** `seconds` is where the page's version stands. Undefined unless it is one of the two. */
  onClose(seconds: number | undefined): void;
}

/** Plays any two versions in sync, shot for shot where they have been matched, on the share page and in the library. */
export function Compare(props: CompareProps) {
  const { versions, videoId, isGuest, loadMap, commenting, onClose } = props;
  useVisibleArea();
  const ids = versions.map((each) => each.videoId);
  const at = Math.max(1, ids.indexOf(videoId));
  const [[wantedLeft, wantedRight], setWanted] = useState([ids[at - 1], ids[at]]);
  // A version may be deleted while it is on show.
  const [leftId = "", rightId = ""] = [
    ids.find((id) => id === wantedLeft) ?? ids[0],
    ids.find((id) => id === wantedRight) ?? ids.at(-1),
  ];
  const numberOf = (id: string) => versions[ids.indexOf(id)]?.version ?? 0;
  const numbers = [numberOf(leftId), numberOf(rightId)] as const;
  const newer = numbers[0] > numbers[1] ? 0 : 1;
  const [layout, setLayout] = useState<Layout>("sideBySide");
  const onDraw = useCallback(() => setLayout("sideBySide"), []);
  const [isByTime, setIsByTime] = useState(false);
  const [audible, setAudibleIndex] = useState<SideIndex>(1);
  const firstLead = rightId === videoId ? 1 : leftId === videoId ? 0 : newer;
  const opened = usePair({ ...props, leftId, rightId, firstLead, numberOf });
  const map = useCutMap(loadMap, newer === 1 ? rightId : leftId, newer === 1 ? leftId : rightId);
  useEffect(
    () => (opened && "pair" in opened ? opened.pair.setAudible(audible) : undefined),
    [opened, audible],
  );
  function close(): void {
    const side = ([1, 0] as const).find((each) => [leftId, rightId][each] === videoId);
    onClose(opened && "pair" in opened && side !== undefined ? opened.pair.timeOf(side) : undefined);
  }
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
  return (
    <section className="compare" aria-label={words.versions.comparison}>
      <div className="row compare-bar">
        <VersionSelect
          label={words.versions.left}
          versions={versions}
          value={leftId}
          onChange={(id) => setWanted([id, rightId])}
        />
        <VersionSelect
          label={words.versions.right}
          versions={versions}
          value={rightId}
          onChange={(id) => setWanted([leftId, id])}
        />
        <div className="row compare-layouts">
          {LAYOUTS.map((each) => (
            <Button
              key={each}
              className={each === layout ? undefined : "quiet"}
              aria-pressed={each === layout}
              onClick={() => setLayout(each)}
            >
              {words.versions[each]}
            </Button>
          ))}
        </div>
        <ChoiceMenu
          className="quiet compare-layout-menu"
          label={words.versions.comparison}
          options={LAYOUTS.map((each) => [each, words.versions[each]] as const)}
          value={layout}
          onPick={setLayout}
        />
        <Button className="compare-close" icon="close" onClick={close}>
          <span>{words.versions.back}</span>
        </Button>
      </div>
      {opened && "pair" in opened ? (
        <ComparePlayer
          {...opened}
          {...{ numbers, newer, map, layout, isByTime, isGuest, commenting, sound, onDraw }}
          target={{ videoId, version: numberOf(videoId) }}
          onByTime={setIsByTime}
        />
      ) : (
        <div className="review-placeholder">
          {opened ? (
            <div className="stack compare-problem">
              <p role="alert">{opened.problem}</p>
              <Button onClick={opened.retry}>{words.failure.retry}</Button>
            </div>
          ) : (
            <progress aria-label={words.versions.opening} />
          )}
        </div>
      )}
    </section>
  );
}

import type { MediaState, Playback } from "@reelpass/shared/api";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { Button } from "../kit/button.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";
import { canWatch, type LoadStreamPlayer, openVideo } from "../player/open-video.ts";
import { ComparePlayer, type Side } from "./compare-player.tsx";
import { Pair } from "./pair.ts";
import { VersionSelect } from "./version-select.tsx";
import "./compare.css";

export interface ComparedVersion {
  video: Partial<MediaState>;
  /** The playback sources, with URLs that can be fetched as they are. */
  playback: Playback;
}

interface CompareProps {
  versions: { videoId: string; version: number }[];
  /** The version to compare at first with the one before it. */
  videoId: string;
  startAt: number;
  /** A guest's times start as `0:35`, and a member's as timecode. */
  isGuest?: boolean;
  /** Must stay the same function. */
  load(videoId: string): Promise<ComparedVersion>;
  loadStreamPlayer: LoadStreamPlayer;
  onClose(): void;
}

/** Opens both versions, and keeps the playback position when either is changed. */
function usePair(
  leftId: string,
  rightId: string,
  { versions, startAt, load, loadStreamPlayer }: CompareProps,
) {
  const [opened, setOpened] = useState<{ sides: readonly [Side, Side]; pair: Pair } | { problem: string }>();
  const position = useRef(startAt);
  const labelOf = useEffectEvent((id: string) =>
    words.versions.name(versions.find(({ videoId }) => videoId === id)?.version ?? 0),
  );
  useEffect(() => {
    const ended = new AbortController();
    const open = (id: string, { video, playback }: ComparedVersion): Side => {
      if (!canWatch(playback)) {
        throw new Error(words.versions.notPlayable(labelOf(id)));
      }
      const { element, close } = openVideo(playback, position.current, loadStreamPlayer);
      ended.signal.addEventListener("abort", close);
      return { label: labelOf(id), video, element: element as HTMLVideoElement };
    };
    let pair: Pair | undefined;
    Promise.all([load(leftId), load(rightId)])
      .then(([left, right]) => {
        if (!ended.signal.aborted) {
          const sides = [open(leftId, left), open(rightId, right)] as const;
          pair = new Pair(
            [sides[0].element, sides[1].element],
            Math.max(left.video.duration ?? 0, right.video.duration ?? 0),
          );
          pair.currentTime = position.current;
          setOpened({ sides, pair });
        }
      })
      .catch((error: Error) => ended.signal.aborted || setOpened({ problem: error.message }));
    return () => {
      position.current = pair?.currentTime ?? position.current;
      pair?.close();
      ended.abort();
      setOpened(undefined);
    };
  }, [leftId, rightId, load, loadStreamPlayer]);
  return opened;
}

/** Plays any two versions in sync, on the share page and in the library. */
export function Compare(props: CompareProps) {
  const { versions, videoId, isGuest, onClose } = props;
  const ids = versions.map((each) => each.videoId);
  const at = Math.max(1, ids.indexOf(videoId));
  const [[wantedLeft, wantedRight], setWanted] = useState([ids[at - 1], ids[at]]);
  // A version may be deleted while it is on show.
  const [leftId = "", rightId = ""] = [
    ids.find((id) => id === wantedLeft) ?? ids[0],
    ids.find((id) => id === wantedRight) ?? ids.at(-1),
  ];
  const [isWipe, setIsWipe] = useState(false);
  const [audible, setAudibleIndex] = useState(1);
  const opened = usePair(leftId, rightId, props);
  useEffect(
    () => (opened && "pair" in opened ? opened.pair.setAudible(audible) : undefined),
    [opened, audible],
  );
  const sounds = [leftId, rightId].map(
    (id, index) => [index, words.versions.soundOf(versions[ids.indexOf(id)]?.version ?? 0)] as const,
  );
  const mode = (label: string, wipes: boolean) => (
    <Button
      className={isWipe === wipes ? undefined : "quiet"}
      aria-pressed={isWipe === wipes}
      onClick={() => setIsWipe(wipes)}
    >
      {label}
    </Button>
  );
  return (
    <section className="compare" aria-label={words.versions.comparison}>
      <div className="row wrap compare-bar">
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
        {mode(words.versions.sideBySide, false)}
        {mode(words.versions.wipe, true)}
        <ChoiceMenu
          className="quiet"
          label={words.player.sound}
          options={sounds}
          value={audible}
          onPick={setAudibleIndex}
        />
        <Button className="compare-close" onClick={onClose}>
          {words.versions.back}
        </Button>
      </div>
      {opened && "pair" in opened ? (
        <ComparePlayer {...opened} isWipe={isWipe} isGuest={isGuest} />
      ) : (
        <div className="review-placeholder">
          {opened ? <p role="alert">{opened.problem}</p> : <progress aria-label={words.versions.opening} />}
        </div>
      )}
    </section>
  );
}

import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { type CSSProperties, type ReactNode, useCallback, useMemo, useState } from "react";
import { words } from "../messages/words.ts";
import { useMediaValue } from "../player/use-media-value.ts";
import { Watermark } from "../player/watermark.tsx";
import type { Stretch } from "./alignment.ts";
import { Difference } from "./difference.tsx";
import { type Box, overlayBox, WHOLE_FRAME } from "./overlay-box.ts";
import type { SideIndex } from "./pair.ts";
import type { OpenPair, Side } from "./use-pair.ts";
import "./pictures.css";

export type Layout = "sideBySide" | "wipe" | "difference";

export const aspectOf = ({ video: { width, height } }: Side) => (width && height ? width / height : 16 / 9);

/** Says why the side that follows shows no picture, or a doubtful one. */
function noticeFor(other: Stretch["other"], isNewerLead: boolean, newer: number): string | undefined {
  const { newIn, cutOutIn, guessed, unknown } = words.versions;
  return { matched: undefined, missing: (isNewerLead ? newIn : cutOutIn)(newer), guessed, unknown }[other];
}

interface PictureProps {
  side: Side;
  version: number;
  /** The shape of the frame that `box` is measured in. */
  frameAspect: number;
  box: Box;
  isBlank: boolean;
  notice: string | undefined;
  children: ReactNode;
}

function Picture({ side, version, frameAspect, box, isBlank, notice, children }: PictureProps) {
  const { element } = side;
  const adopt = useCallback(
    (holder: HTMLElement | null) => {
      holder?.prepend(element);
      return () => element.remove();
    },
    [element],
  );
  const [left, top, width, height] = box.map((share) => `${share * 100}%`);
  return (
    <figure className={isBlank ? "is-blank" : undefined}>
      <div className="compare-frame" style={{ "--frame-aspect": frameAspect } as CSSProperties}>
        <div
          ref={adopt}
          className="player-stage"
          style={{ left, top, width, height, "--aspect": aspectOf(side) } as CSSProperties}
        >
          {children}
        </div>
      </div>
      <p className="compare-notice" role="status">
        {notice}
      </p>
      <figcaption className="tag">{words.versions.name(version)}</figcaption>
    </figure>
  );
}

interface PicturesProps extends OpenPair {
  layout: Layout;
  numbers: readonly [number, number];
  newer: SideIndex;
  /** Absent where the versions have no shots in common, or that is not known. */
  map: CutMap | undefined;
  /** Gives what is laid over a side's picture. */
  overlayOf(side: SideIndex): ReactNode;
}

/** Both versions, beside or over each other. A side that has no such shot says so in place of its picture. */
export function Pictures({ sides, pair, layout, numbers, newer, map, overlayOf }: PicturesProps) {
  const [wipe, setWipe] = useState(50);
  const isWaiting = useMediaValue(pair, () => pair.isWaiting);
  const lead = useMediaValue(pair, () => pair.lead);
  const other = useMediaValue(pair, () => pair.stretch.other);
  const isAlone = other === "missing" || other === "unknown";
  const isOverlaid = layout !== "sideBySide";
  const aspect = aspectOf(sides[newer]);
  const layers = useMemo(
    () =>
      sides.map((side, index) => ({
        element: side.element,
        box: index === newer ? WHOLE_FRAME : overlayBox(aspectOf(side), aspect, map),
      })),
    [sides, newer, aspect, map],
  );
  const shown = isOverlaid && isAlone ? "alone" : layout;
  return (
    <div
      className={`compare-pictures ${isOverlaid ? `is-overlaid is-${shown}` : ""}`}
      style={{ "--wipe": `${wipe}%` } as CSSProperties}
    >
      {([0, 1] as const).map((index) => (
        <Picture
          key={index}
          side={sides[index]}
          version={numbers[index]}
          frameAspect={isOverlaid ? aspect : aspectOf(sides[index])}
          box={(isOverlaid && layers[index]?.box) || WHOLE_FRAME}
          isBlank={isAlone && index !== lead}
          notice={index === lead ? undefined : noticeFor(other, lead === newer, numbers[newer])}
        >
          {overlayOf(index)}
        </Picture>
      ))}
      {shown === "difference" && (
        <>
          <Difference layers={layers} aspect={aspect} />
          <p className="tag compare-hint" aria-hidden>
            {other === "guessed" ? words.versions.guessed : words.versions.differenceHint}
          </p>
        </>
      )}
      <Watermark videos={sides.map(({ element }) => element)} />
      {layout === "wipe" && (
        <input
          type="range"
          aria-label={words.versions.wipe}
          value={wipe}
          step={0.5}
          onChange={({ target }) => setWipe(Number(target.value))}
        />
      )}
      {isWaiting && <progress aria-label={words.player.loading} />}
    </div>
  );
}

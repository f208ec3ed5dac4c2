import { traitsOf } from "@reelpass/shared/kinds";
import { type CSSProperties, type ReactNode, useCallback, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Dialog } from "../../kit/dialog.tsx";
import { words } from "../../messages/words.ts";
import { positionOf } from "../../player/pager.ts";
import { Watermark } from "../../player/watermark.tsx";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { StrokesPicture } from "../drawing/strokes-picture.tsx";
import { loadStillImage } from "./load-still-image.ts";
import { standingOf, whyNoFrame } from "./places.ts";
import { type Loaded, usePicture } from "./use-picture.ts";
import "./before-now.css";

interface SideProps<Picture> {
  name: string;
  loaded: Loaded<Picture>;
  /** Stands in for a picture that is missing. */
  note?: string;
  aspectOf(picture: Picture): number;
  children(picture: Picture): ReactNode;
}

function Side<Picture>({ name, loaded, note, aspectOf, children }: SideProps<Picture>) {
  return (
    <span className={`before-now-side is-${loaded.status}`}>
      {loaded.status === "ready" ? (
        <span className="before-now-frame" style={{ "--aspect": aspectOf(loaded.picture) } as CSSProperties}>
          {children(loaded.picture)}
          <Watermark videos={[]} />
        </span>
      ) : (
        <span className="before-now-note">
          {loaded.status === "loading" ? words.player.loading : (note ?? words.rounds.noPicture)}
        </span>
      )}
      <span className="before-now-name">{name}</span>
    </span>
  );
}

/** Shows a copy of a canvas, whose pixels may be from another origin and so cannot become an image's URL. */
function Frame({ picture }: { picture: HTMLCanvasElement }) {
  const paint = useCallback(
    (canvas: HTMLCanvasElement | null) => canvas?.getContext("2d")?.drawImage(picture, 0, 0),
    [picture],
  );
  const { width, height } = picture;
  return <canvas ref={paint} role="img" aria-label={words.rounds.now} width={width} height={height} />;
}

function Pair({ thread, earlier }: { thread: ShownComment; earlier: NonNullable<ShownComment["earlier"]> }) {
  const { loadStill, readFrame, aspect = 16 / 9, clock } = useReview();
  const [isLarge, setIsLarge] = useState(false);
  const { place, written, writtenOn, stillUrl } = earlier;
  const seconds = standingOf(thread) === "kept" ? positionOf(thread) : place.timestampSeconds;
  const before = usePicture(
    `${writtenOn.videoId} ${Boolean(stillUrl)}`,
    loadStill && traitsOf(writtenOn.kind).hasPicture ? () => loadStillImage(loadStill, thread) : undefined,
    loadStill,
  );
  const now = usePicture(
    `${seconds}`,
    readFrame && seconds !== null ? (signal) => readFrame(seconds, signal) : undefined,
  );
  const { rounds } = words;
  const note = whyNoFrame(thread);
  if (before.status === "missing" && now.status === "missing") {
    return note && <p className="small muted">{note}</p>;
  }

  const sides = (nowName: string) => (
    <>
      <Side
        name={`${rounds.before} · v${writtenOn.version}`}
        loaded={before}
        aspectOf={(still) => still.aspect}
      >
        {(still) => (
          <>
            <img src={still.url} alt={rounds.before} draggable={false} />
            {written.drawing && <StrokesPicture strokes={written.drawing} aspect={still.aspect} />}
          </>
        )}
      </Side>
      {/* With no player to read a frame from, as in the popup, an empty box would look like a failure. */}
      {(readFrame || note) && (
        <Side name={nowName} loaded={now} note={note} aspectOf={({ width, height }) => width / height}>
          {(picture) => <Frame picture={picture} />}
        </Side>
      )}
    </>
  );
  const style = { "--shape": aspect } as CSSProperties;
  return (
    <>
      <Button className="before-now" style={style} onClick={() => setIsLarge(true)}>
        <span className="for-readers">{rounds.enlarge}</span>
        {sides(rounds.now)}
      </Button>
      {isLarge && (
        <Dialog title={rounds.beforeAndNow} onClose={() => setIsLarge(false)}>
          <div className={`before-now is-large ${aspect < 1 ? "is-upright" : ""}`} style={style}>
            {sides([rounds.now, seconds !== null && clock.label(seconds)].filter(Boolean).join(" · "))}
          </div>
          <p className="before-now-text" dir="auto">
            {thread.text}
          </p>
        </Dialog>
      )}
    </>
  );
}

/** An earlier thread's frame as it was, with its drawing, beside the frame at its place. Pressing it enlarges both. */
export function BeforeNow({ thread }: { thread: ShownComment }) {
  const { id, earlier, general } = thread;
  return earlier && !general && <Pair key={id} thread={thread} earlier={earlier} />;
}

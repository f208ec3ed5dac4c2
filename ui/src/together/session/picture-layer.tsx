import type { Point } from "@reelpass/shared/together/drawing-patch";
import { useContext, useEffect, useState, useSyncExternalStore } from "react";
import type { OnPictureProps } from "../../review/composer/companion.ts";
import { ReviewContext } from "../../review/context/review-context.ts";
import { StrokesPicture } from "../../review/drawing/strokes-picture.tsx";
import { useJoined } from "./joined.ts";
import { mayShowDrawing } from "./may-show-drawing.ts";
import { namePeople } from "./name-people.ts";
import { usePointer } from "./use-pointer.ts";

/** Past this share of the picture, the pointer's label moves to its other side. */
const EDGE = 0.8;

/** Sends the presenter's pointer, and the drawing on their screen if everyone may see it. */
function SendMarks({ strokes, current, thread, composer }: OnPictureProps) {
  const { session, view, readsComments, drawingChoice } = useJoined();
  const chosen = useSyncExternalStore(drawingChoice.subscribe, drawingChoice.getState);
  const { isGuest, canModerate } = useContext(ReviewContext) ?? {};
  const [picture, setPicture] = useState<Element | null>(null);
  usePointer(picture, session.sendPointer);
  const isShared = mayShowDrawing(
    { thread, draft: composer?.draft },
    { isGuest, canModerate, chosen },
    { linkId: view.linkId, readsComments },
  );
  useEffect(() => {
    session.sendDrawing(isShared ? strokes.concat(current ?? []) : []);
  }, [session, isShared, strokes, current]);
  useEffect(() => () => session.sendDrawing([]), [session]);
  return (
    <div ref={setPicture} className="together-layer on-picture">
      {/* A draft has its own note. Only a member's drawing is ever held back, so this is in English. */}
      {thread && !isShared && <span className="together-private small">Only you see this drawing</span>}
    </div>
  );
}

function Pointer({ point: [x, y], name }: { point: Point; name: string | undefined }) {
  return (
    <div
      className={`together-pointer ${x > EDGE ? "is-right" : ""} ${y > EDGE ? "is-low" : ""}`}
      style={{ left: `${x * 100}%`, top: `${y * 100}%` }}
    >
      <span className="small clip" dir="auto">
        {name}
      </span>
    </div>
  );
}

function ShowMarks({ aspect }: { aspect: number }) {
  const { session, view } = useJoined();
  const { pointer, strokes } = useSyncExternalStore(session.marks.subscribe, session.marks.getState);
  const presenter = namePeople(view.participants).find(({ id }) => id === view.presenterId);
  return (
    <div className="together-layer is-following on-picture" aria-hidden="true">
      <StrokesPicture strokes={strokes} aspect={aspect} strokeWidth="inherit" />
      {pointer && <Pointer point={pointer} name={presenter?.name} />}
    </div>
  );
}

/** The presenter's pointer and drawing, in fractions of the picture, so at the same spot at any size or zoom. */
export function PictureLayer({ videoId, ...picture }: OnPictureProps & { videoId: string }) {
  const { view } = useJoined();
  if (view.connection !== "open") {
    return null;
  }
  return view.mode === "presenting" ? (
    <SendMarks {...picture} />
  ) : (
    view.mode === "following" && view.videoId === videoId && <ShowMarks aspect={picture.aspect} />
  );
}

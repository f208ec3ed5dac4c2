// A presenter can show guests the drawing of a team-only draft, which leaves the comment's readers as they are.
// The choice lasts for this tab's session. It covers the strokes that were in the draft when it was made, and those
// drawn afterwards while presenting, so a draft that was left on another video stays private.

import type { Stroke } from "@reelpass/shared/comments";
import { createStore, type Store } from "../sync/store.ts";

/** The strokes that the presenter has chosen to show, or undefined while they show none. */
export type ChosenStrokes = { strokes: WeakSet<Stroke> } | undefined;

export interface DrawingChoice extends Store<ChosenStrokes> {
  /** Shows these strokes, and those that are drawn from now on. */
  show(strokes: Stroke[]): void;
  hide(): void;
  /** Reports a stroke that this tab has just drawn, before the draft gets it. */
  drew(stroke: Stroke): void;
}

export function createDrawingChoice(isShown: boolean, isPresenting: () => boolean): DrawingChoice {
  const { subscribe, getState, set } = createStore<ChosenStrokes>(
    isShown ? { strokes: new WeakSet() } : undefined,
  );
  return {
    subscribe,
    getState,
    show: (strokes) => set({ strokes: new WeakSet(strokes) }),
    hide: () => set(undefined),
    drew(stroke) {
      if (isPresenting()) {
        getState()?.strokes.add(stroke);
      }
    },
  };
}

/** Whether the choice covers the whole drawing, and so also the stroke that is being added to it. */
export function isChosen(chosen: ChosenStrokes, drawing: Stroke[]): boolean {
  return chosen !== undefined && drawing.every((stroke) => chosen.strokes.has(stroke));
}

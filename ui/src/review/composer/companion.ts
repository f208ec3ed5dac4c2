import type { Stroke, Thread } from "@reelpass/shared/comments";
import { type ComponentType, createContext } from "react";
import type { ShownComment } from "../context/review-context.ts";
import type { ComposerHandle } from "./use-composer.ts";

export interface OnPictureProps {
  /** The picture's width over its height. */
  aspect: number;
  /** The finished strokes on screen. */
  strokes: Stroke[];
  /** The stroke that is being drawn. */
  current: Stroke | undefined;
  /** The comment that the strokes belong to. Absent if they are the draft's. */
  thread: Thread<ShownComment> | undefined;
  /** Absent where nobody can comment. */
  composer: ComposerHandle | undefined;
}

/** What watching together adds to a review: a layer on the picture, and a line above the comment box. */
export interface Companion {
  OnPicture: ComponentType<OnPictureProps>;
  InComposer: ComponentType<{ composer: ComposerHandle }>;
  /** Called with each stroke and pin, just before the draft gets it. */
  onStroke(stroke: Stroke): void;
  isPresenting(): boolean;
}

export const CompanionContext = createContext<Companion | undefined>(undefined);

import type { Thread } from "@reelpass/shared/comments";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { words } from "../messages/words.ts";
import type { Clock } from "../player/clock.ts";
import type { Playable } from "../player/playable.ts";
import type { Transport } from "../player/transport.ts";
import { Composer } from "../review/composer/composer.tsx";
import type { ComposerHandle } from "../review/composer/use-composer.ts";
import { ReviewContext, type Reviewer } from "../review/context/review-context.ts";

const NO_THREADS: Thread[] = [];

/** What the page gives `Review` for its comment box. */
export interface Commenting {
  /** Absent where comments are off. */
  reviewer: Reviewer | undefined;
  threads: Thread[] | undefined;
  audienceNote?: ReactNode;
  /** Shown above the comment box. */
  children?: ReactNode;
}

interface BoxNeeds {
  commenting: Commenting | undefined;
  composer: ComposerHandle;
  media: Playable;
  transport: Transport;
  clock: Clock;
  isGuest: boolean | undefined;
  /** The number of the page's version, which takes the comments. */
  version: number;
  /** Whether that version is one of the two. */
  isShown: boolean;
  canDraw: boolean;
  onDraw(): void;
}

/** Gives the comment box under a comparison and, while there can be a drawing, the props of its layer. */
export function useCommentBox(needs: BoxNeeds) {
  const { commenting, composer, media, transport, clock, isGuest, version, isShown, canDraw, onDraw } = needs;
  const { reviewer, threads = NO_THREADS, audienceNote, children } = commenting ?? {};
  const context = useMemo(
    () => reviewer && { ...reviewer, clock, isGuest, audienceNote },
    [reviewer, clock, isGuest, audienceNote],
  );
  const textarea = useRef<HTMLTextAreaElement>(null);
  const [hasPosted, setHasPosted] = useState(false);
  if (hasPosted && composer.draft.at !== null) {
    setHasPosted(false);
  }
  useEffect(() => void (composer.pick && onDraw()), [composer.pick, onDraw]);

  const { goesOn, addedTo, showToComment } = words.versions;
  if (!reviewer?.post) {
    return {};
  }
  if (!isShown) {
    return { box: <p className="muted small compare-comment compare-target">{showToComment(version)}</p> };
  }
  const box = (
    <div className="compare-comment">
      <ReviewContext value={context}>
        <Composer
          {...{ composer, textarea, threads, transport, media }}
          canDraw={canDraw}
          onPosted={() => setHasPosted(true)}
        >
          {children}
          <p className={`muted small ${hasPosted ? "" : "compare-goes-on"}`} role="status">
            {(hasPosted ? addedTo : goesOn)(version)}
          </p>
        </Composer>
      </ReviewContext>
    </div>
  );
  const onDone = () => textarea.current?.focus();
  const layer = { media, transport, clock, composer, threads: NO_THREADS, selected: undefined, onDone };
  return { box, layer: canDraw ? layer : undefined };
}

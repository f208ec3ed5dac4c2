import { Button, IconButton } from "@reelpass/ui/kit/button.tsx";
import type { ReactNode } from "react";
import { pageWords } from "../messages/page-words.ts";
import type { Walking } from "./use-walk.ts";

interface WalkOfferProps {
  walking: Walking;
  canAnswer: boolean;
  /** The small print. */
  children: ReactNode;
}

/** Takes the introduction's place on a new version, and offers to go through the earlier comments. */
export function WalkOffer({ walking, canAnswer, children }: WalkOfferProps) {
  const { walk, planned, left, hasOwn, otherCount, start, dispatch } = walking;
  const { offer } = pageWords.round;
  const isBegun = walk.order.length > 0;
  const isOwn = planned.every(({ isMine }) => isMine);
  const done = planned.filter(({ resolved }) => resolved).length;
  return (
    <div className="stack guest-intro walk-offer">
      <strong>{isOwn ? offer.own(planned.length) : offer.link(planned.length)}</strong>
      <div className="row wrap">
        <Button className="primary grow" onClick={() => start()}>
          {isBegun ? offer.resume : offer.start}
        </Button>
        {otherCount > 0 && (
          <Button className="quiet grow" onClick={() => start(true)}>
            {offer.withOthers(otherCount)}
          </Button>
        )}
      </div>
      <div className="stack tight">
        {(isBegun || done > 0) && <p className="muted">{isBegun ? offer.left(left) : offer.done(done)}</p>}
        {!hasOwn && canAnswer && <p className="muted">{offer.notOwn}</p>}
        <p className="muted">{children}</p>
      </div>
      <IconButton icon="close" label={offer.hide} onClick={() => dispatch({ type: "dismissed" })} />
    </div>
  );
}

import type { Stroke } from "@reelpass/shared/comments";
import { type ComponentProps, useMemo, useRef } from "react";
import { positionOf } from "../../player/pager.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { ReviewDrawings } from "../composer/review-drawings.tsx";
import { SpotMarkers } from "./spot-markers.tsx";

// Loaded in one request with its drawings.
export { PagePlayer } from "../../player/pages/page-player.tsx";

/** Lays comments over a page: the draft's or the selected one's drawing, and a marker at each other one's spot. */
export function PageDrawings({ marked, onSelect, ...layer }: ComponentProps<typeof ReviewDrawings>) {
  const { media, selected, composer } = layer;
  const index = useMediaValue(media, () => media.currentTime);
  const onPage = useMemo(
    () => marked?.filter((thread) => positionOf(thread) === index && thread.id !== selected?.id),
    [marked, index, selected?.id],
  );
  const beforeClick = useRef<Stroke[]>(undefined);

  /** A double click zooms, so the pin that its first half placed is taken back. */
  function restorePin(): void {
    const [before, now] = [beforeClick.current, composer?.draft.drawing];
    if (composer && before && before !== now && !composer.pick) {
      const stroke = before.find(({ pin }) => pin);
      composer.dispatch(stroke ? { type: "drew", stroke } : { type: "undid" });
      (document.activeElement as HTMLElement | null)?.blur();
    }
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: only corrects what the pointer did in its layers
    <div
      className="page-layers"
      onClickCapture={({ detail }) => {
        beforeClick.current = detail < 2 ? composer?.draft.drawing : beforeClick.current;
      }}
      onDoubleClick={restorePin}
    >
      <ReviewDrawings {...layer} threads={[]} />
      {onPage && onSelect && !composer?.pick && <SpotMarkers threads={onPage} onSelect={onSelect} />}
    </div>
  );
}

import { IconButton } from "@reelpass/ui/kit/button.tsx";
import { words } from "@reelpass/ui/messages/words.ts";
import type { PlayerProps } from "@reelpass/ui/player/player.tsx";
import { Timecode } from "@reelpass/ui/player/timecode.tsx";
import { transportShortcuts } from "@reelpass/ui/player/transport.ts";
import { useMediaValue } from "@reelpass/ui/player/use-media-value.ts";
import { useShortcuts } from "@reelpass/ui/player/use-shortcuts.ts";
import { ReviewDrawings } from "@reelpass/ui/review/composer/review-drawings.tsx";
import type { Stage } from "@reelpass/ui/review/stages/stages.ts";
import { type ComponentProps, useEffect, useEffectEvent } from "react";
import { flushSync } from "react-dom";
import type { OverlayInput } from "../../capture/page/player-protocol.ts";
import type { PagePlayer } from "../../capture/page-player.ts";
import { PageLayer } from "./page-layer.tsx";

function PageControls({ source: { media }, transport, format, overlay }: PlayerProps) {
  const isPaused = useMediaValue(media, () => media.paused);
  useShortcuts(transportShortcuts(transport));
  useEffect(() => transport.endRewind, [transport]);
  return (
    <div className="panel-controls">
      <div className="row">
        <IconButton
          icon={isPaused ? "play" : "pause"}
          label={isPaused ? words.player.play : words.player.pause}
          onClick={transport.toggle}
        />
        <Timecode media={media} format={format} />
      </div>
      {overlay}
    </div>
  );
}

/** The drawings on the page. A stroke leaves the focus there, so what is typed next is passed on to the composer. */
function PageDrawings(props: ComponentProps<typeof ReviewDrawings>) {
  const { media, composer } = props;
  const onInput = useEffectEvent((input: OverlayInput) => {
    const box = document.querySelector<HTMLTextAreaElement>(".composer textarea");
    // The box is read-only while its comment is being sent.
    if (input.type !== "key" || !composer?.pick || box?.readOnly) {
      return;
    }
    const { key, isCommand, isShifted } = input;
    const { dispatch, draft } = composer;
    if (isCommand) {
      if (key === "z") {
        dispatch({ type: "undid" });
      }
    } else if (key === "Escape") {
      dispatch({ type: "escaped" });
    } else if (key === "Backspace") {
      dispatch({ type: "typed", text: [...draft.text].slice(0, -1).join("") });
    } else if (key === "Enter" && !isShifted) {
      box?.form?.requestSubmit();
    } else if (key === "Enter" || [...key].length === 1) {
      dispatch({ type: "typed", text: draft.text + (key === "Enter" ? "\n" : key) });
    }
  });
  useEffect(() => (media as PagePlayer).onInput((input) => flushSync(() => onInput(input))), [media]);
  return <ReviewDrawings {...props} Layer={PageLayer} />;
}

/** The stage of a video that plays in the page beside the panel. Its media must be a `PagePlayer`. */
export const PAGE_STAGE: Stage = { Player: PageControls, Drawings: PageDrawings };

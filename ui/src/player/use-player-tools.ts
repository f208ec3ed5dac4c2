import { useContext, useState } from "react";
import { useAction } from "../kit/use-action.tsx";
import { words } from "../messages/words.ts";
import type { Clock } from "./clock.ts";
import { type Guide, nextGuide } from "./guide-box.ts";
import type { Range } from "./loop-range.ts";
import type { OpenMedia } from "./playable.ts";
import { saveStill, stillFileName } from "./save-still.ts";
import type { Shortcut } from "./shortcuts-dialog.tsx";
import type { Transport } from "./transport.ts";
import { useRangeLoop } from "./use-range-loop.ts";
import { useShortcuts } from "./use-shortcuts.ts";
import { useView } from "./use-view.ts";
import type { Size } from "./view.ts";
import { WatermarkContext } from "./watermark.tsx";
import { zoomKeys } from "./zoom-keys.ts";

interface ToolOptions {
  source: OpenMedia;
  clock: Clock;
  transport: Transport;
  aspect: number;
  size: Size | undefined;
  stillName: string | undefined;
  range: Range | undefined;
}

/** The state and the keys of zoom, guides, the range's loop and stills. An embed has only the loop. */
export function usePlayerTools({ source, clock, transport, aspect, size, stillName, range }: ToolOptions) {
  const hasPicture = source.element instanceof HTMLVideoElement;
  const zooming = useView(aspect);
  const [guide, setGuide] = useState<Guide>();
  const loop = useRangeLoop(source.media, clock, transport, range);
  const watermark = useContext(WatermarkContext);
  const { run, isBusy, error } = useAction();

  function save(title: string): Promise<void> {
    const at = transport.pauseOnFrame();
    const fileName = stillFileName(title, clock.label(at));
    return saveStill(source, { fileName, seconds: clock.target(at), size, watermark }).catch((cause) => {
      throw new Error(words.player.stillFailed, { cause });
    });
  }

  useShortcuts({
    ...(loop && { a: () => loop.turn(!loop.isOn) }),
    ...(hasPicture && { ...zoomKeys(zooming), g: () => setGuide(nextGuide) }),
  });
  const { keys } = words;
  const shortcuts: Shortcut[] = [[keys.loopRange, "A"]];
  if (hasPicture) {
    shortcuts.push([keys.zoom, "+", "−", "0"], [keys.pan, "4", "6", "8", "2"], [keys.guides, "G"]);
  }

  const still =
    hasPicture && stillName !== undefined
      ? { save: () => run(() => save(stillName)), isBusy, error }
      : undefined;
  return { zooming, guide, setGuide, loop, still, shortcuts };
}

export type PlayerTools = ReturnType<typeof usePlayerTools>;

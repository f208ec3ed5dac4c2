import { MediaController } from "media-chrome/react";
import { useCallback, useEffect } from "react";
import { words } from "../../messages/words.ts";
import { CaptionChoices } from "../caption-choices.tsx";
import { CaptionLayer } from "../caption-layer.tsx";
import { CONTROLLER_ID } from "../controller.ts";
import { Controls } from "../controls.tsx";
import { LargePlayButton } from "../large-play-button.tsx";
import { LoadErrorNotice } from "../load-error-notice.tsx";
import { PlayButton, VolumeControls } from "../media-buttons.tsx";
import type { PlayerProps } from "../player.tsx";
import { LoopChip } from "../tool-chips.tsx";
import { translateMediaChrome } from "../translate-media-chrome.ts";
import { transportShortcuts } from "../transport.ts";
import { useRangeLoop } from "../use-range-loop.ts";
import { useShortcuts } from "../use-shortcuts.ts";
import { Watermark } from "../watermark.tsx";
import { usePeaks } from "./use-peaks.ts";
import { Waveform } from "./waveform.tsx";
import "./sound-player.css";

/** How far an arrow key skips, in seconds. */
const SKIP = { plain: 5, withShift: 0.1 };

/** Plays a sound on its waveform. The element is a hidden <video>, so that it loads and recovers as a video does. */
export function SoundPlayer(props: PlayerProps) {
  const { source, playback, captions, format, transport, range, markers, shortcuts } = props;
  translateMediaChrome();
  const { media } = source;
  const element = source.element as HTMLVideoElement;
  const { peaks, hasFailed } = usePeaks(playback?.waveformUrl);
  const loop = useRangeLoop(media, format.clock, transport, range);
  const adopt = useCallback(
    (holder: HTMLElement | null) => {
      element.slot = "media";
      holder?.prepend(element);
      return () => element.remove();
    },
    [element],
  );
  useEffect(() => transport.endRewind, [transport]);

  const skip = (direction: number) => (event: KeyboardEvent) =>
    transport.skipTo(media.currentTime + direction * (event.shiftKey ? SKIP.withShift : SKIP.plain));
  useShortcuts({
    ...transportShortcuts(transport),
    arrowleft: skip(-1),
    arrowright: skip(1),
    m: () => Object.assign(element, { muted: !element.muted }),
    ...(loop && { a: () => loop.turn(!loop.isOn) }),
  });

  return (
    <div id="player" className="player dark">
      <div className="player-picture has-waveform">
        <MediaController ref={adopt} id={CONTROLLER_ID} audio noHotkeys gesturesDisabled />
        <div className="sound-track">
          {markers}
          <Waveform media={media} clock={format.clock} peaks={peaks} onSeek={transport.skipTo} />
          <p className="small muted" role="status">
            {hasFailed && words.sound.noWaveform}
          </p>
        </div>
        {captions?.isOn && <CaptionLayer video={element} captions={captions} />}
        <Watermark videos={[element]} />
        {!props.isInUse && <LargePlayButton media={media} transport={transport} label={words.sound.play} />}
        <div className="player-chips">
          <LoopChip loop={loop} />
        </div>
        <LoadErrorNotice video={element} text={words.sound.failed} />
      </div>
      <Controls
        {...{ media, format, transport }}
        shortcuts={[...shortcuts, [words.player.mute, "M"], [words.keys.loopRange, "A"]]}
        rangeLoop={loop}
        play={<PlayButton />}
        volume={<VolumeControls />}
        choices={captions && <CaptionChoices captions={captions} />}
      />
    </div>
  );
}

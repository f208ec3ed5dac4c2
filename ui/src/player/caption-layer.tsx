// The page draws the cues itself. A stream's player may empty the video's own text tracks when it changes source.

import { useMemo } from "react";
import { Alert } from "../kit/alert.tsx";
import { words } from "../messages/words.ts";
import { markDirections } from "./text-direction.ts";
import type { Captions } from "./use-captions.ts";
import { useMediaValue } from "./use-media-value.ts";
import { useNativeCaptions } from "./use-native-captions.ts";

export function CaptionLayer({
  video,
  captions: { cues: written, language, hasFailed },
}: {
  video: HTMLVideoElement;
  captions: Captions;
}) {
  const cues = useMemo(
    () => written?.map((cue) => ({ ...cue, text: markDirections(cue.text, language) })),
    [written, language],
  );
  const text = useMediaValue(video, () => {
    const now = video.currentTime;
    const showing = cues?.filter(({ start, end }) => start <= now && now < end) ?? [];
    return showing.map((cue) => cue.text).join("\n");
  });
  useNativeCaptions(video, cues);
  return (
    <div className="player-captions">
      {hasFailed && <Alert>{words.status.captionsFailed}</Alert>}
      {text && (
        <p className="player-cue" lang={language}>
          <span>{text}</span>
        </p>
      )}
    </div>
  );
}

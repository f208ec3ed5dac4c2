// The menus for quality and for sound. Each is there only when there is something to choose.

import type { Playback } from "@reelpass/shared/api";
import { canonicalLanguage, languageName } from "@reelpass/shared/language";
import { Select } from "../kit/field.tsx";
import type { Choice, SourceSelector } from "./playable.ts";
import { useMediaValue } from "./use-media-value.ts";

function nameOfSound({ language, title }: Playback["sounds"][number], index: number): string {
  const tag = canonicalLanguage(language ?? "");
  const name = tag && languageName(tag);
  return [...new Set([name, title])].filter(Boolean).join(": ") || `Sound ${index + 1}`;
}

export function SourceMenus({
  video,
  selector,
  playback,
}: {
  video: HTMLVideoElement;
  selector: SourceSelector;
  playback: Playback;
}) {
  const quality = useMediaValue(video, () => selector.choice().quality);
  const sound = useMediaValue(video, () => selector.choice().sound);
  const hasOriginal = useMediaValue(video, () => selector.canPlayOriginal() && selector.choice().sound === 0);
  const streamed = useMediaValue(video, () =>
    selector.isStreaming() ? Math.min(video.videoWidth, video.videoHeight) : 0,
  );
  const { qualities, sounds } = playback;
  return (
    <>
      {sounds.length > 1 && (
        <Select
          aria-label="Sound"
          options={sounds.map((track, index) => [index, nameOfSound(track, index)])}
          value={sound}
          onPick={(picked) => selector.choose({ sound: picked })}
        />
      )}
      {qualities.length > 1 && (
        <Select<Choice["quality"]>
          aria-label="Quality"
          options={[
            ["auto", quality === "auto" && streamed ? `Auto ${streamed}p` : "Auto"],
            ...(hasOriginal ? [["original", "Original"] as const] : []),
            ...qualities.toReversed().map((size) => [size, `${size}p`] as const),
          ]}
          value={quality === "original" && !hasOriginal ? qualities.at(-1) : quality}
          onPick={(picked) => selector.choose({ quality: picked })}
        />
      )}
    </>
  );
}

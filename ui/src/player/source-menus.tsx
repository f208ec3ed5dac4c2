// The menus for quality and for sound. Each is there only when there is something to choose.

import type { Playback } from "@reelpass/shared/api";
import { canonicalLanguage, languageName } from "@reelpass/shared/language";
import type { SourceSelector } from "./playable.ts";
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
        <select
          aria-label="Sound"
          value={sound}
          onChange={({ target }) => selector.choose({ sound: Number(target.value) })}
        >
          {sounds.map((track, index) => (
            <option key={index} value={index}>
              {nameOfSound(track, index)}
            </option>
          ))}
        </select>
      )}
      {qualities.length > 1 && (
        <select
          aria-label="Quality"
          value={quality === "original" && !hasOriginal ? qualities.at(-1) : quality}
          onChange={({ target: { value } }) =>
            selector.choose({ quality: value === "auto" || value === "original" ? value : Number(value) })
          }
        >
          <option value="auto">{quality === "auto" && streamed ? `Auto ${streamed}p` : "Auto"}</option>
          {hasOriginal && <option value="original">Original</option>}
          {qualities.toReversed().map((size) => (
            <option key={size} value={size}>
              {size}p
            </option>
          ))}
        </select>
      )}
    </>
  );
}

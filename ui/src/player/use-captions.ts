import type { Playback } from "@reelpass/shared/api";
import { useState } from "react";
import { localLanguage } from "../messages/formats.ts";
import { recall, remember } from "../remember.ts";
import { useCues } from "./use-cues.ts";

const withoutRegion = (tag: string) => tag.split("-")[0];

/** Picks the caption track that the viewer last chose, or else the nearest to their browser's languages. */
function pickTrack(tracks: Playback["captions"], chosen: string | null) {
  const matches = [...(chosen ? [chosen] : []), ...navigator.languages].flatMap((wanted) => [
    ...tracks.filter(({ language }) => language === wanted),
    ...tracks.filter(({ language }) => withoutRegion(language) === withoutRegion(wanted)),
  ]);
  return matches[0] ?? tracks[0];
}

/** Holds the caption state, with one language for the picture and the transcript. Undefined if there are no captions. */
export function useCaptions(tracks: Playback["captions"], isTranscriptOpen: boolean) {
  const [chosen, setChosen] = useState(() => recall("captionLanguage"));
  const [isOn, setIsOn] = useState(() => recall("captionsOn") !== null);
  const track = pickTrack(tracks, chosen);
  const loaded = useCues(track?.url, isOn || isTranscriptOpen);
  return (
    track && {
      ...loaded,
      languages: tracks.map(({ language }) => [language, localLanguage(language)] as const),
      language: track.language,
      isOn,
      choose(language: string): void {
        remember("captionLanguage", language);
        setChosen(language);
      },
      turn(on: boolean): void {
        remember("captionsOn", on ? "yes" : null);
        setIsOn(on);
      },
    }
  );
}

export type Captions = NonNullable<ReturnType<typeof useCaptions>>;

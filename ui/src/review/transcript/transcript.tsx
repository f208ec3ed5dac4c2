import type { Cue } from "@reelpass/shared/cues";
import { normalisePhrase } from "@reelpass/shared/search";
import { useMemo, useState } from "react";
import { ChoiceMenu } from "../../kit/menu.tsx";
import { words } from "../../messages/words.ts";
import type { Captions } from "../../player/use-captions.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { TranscriptLines, type TranscriptTarget } from "./transcript-lines.tsx";
import { unrollCues } from "./unroll-cues.ts";
import "./transcript.css";

/** Finds the cues that match a search. A phrase that runs into the next cue counts for the one in which it starts. */
function cuesWith(wanted: string, cues: Cue[], texts: string[]): Cue[] {
  return cues.filter((_, index) => {
    const text = texts[index] ?? "";
    const at = `${text} ${texts[index + 1] ?? ""}`.indexOf(wanted);
    return at >= 0 && at < text.length;
  });
}

export function Transcript({ captions, ...target }: { captions: Captions } & TranscriptTarget) {
  const { hasFailed, languages, language, choose } = captions;
  const cues = useMemo(() => unrollCues(captions.cues ?? []), [captions.cues]);
  const isTooLate = useMediaValue(target.media, () => (cues[0]?.start ?? -1) >= target.media.duration);
  const [typed, setTyped] = useState("");
  const wanted = normalisePhrase(typed).trim();
  const texts = useMemo(() => cues.map(({ text }) => normalisePhrase(text)), [cues]);
  const found = useMemo(() => (wanted ? cuesWith(wanted, cues, texts) : cues), [wanted, cues, texts]);
  const whileAbsent = hasFailed ? words.status.captionsFailed : words.transcript.loading;
  const summary = found.length === 0 ? words.transcript.noMatch : words.transcript.lines(found.length);

  return (
    <>
      <div className="stack tight transcript-top">
        <div className="row">
          <input
            className="grow"
            type="search"
            aria-label={words.transcript.search}
            placeholder={words.transcript.search}
            dir="auto"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {languages.length > 1 && (
            <ChoiceMenu
              align="end"
              label={words.transcript.language}
              options={languages}
              value={language}
              onPick={choose}
            />
          )}
        </div>
        <p className="muted small" role="status">
          {captions.cues ? summary : whileAbsent}
          {isTooLate && ` · ${words.transcript.tooLate}`}
        </p>
      </div>
      <TranscriptLines cues={found} wanted={wanted} language={language} {...target} />
    </>
  );
}

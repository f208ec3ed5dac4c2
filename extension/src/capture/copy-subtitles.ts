import { formatBytes } from "@reelpass/shared/format";
import { canonicalLanguage } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { readAll } from "../sources/read-body.ts";
import { writeDeviceFile } from "../store/device-files.ts";
import type { SubtitleFile } from "../store/transfer.ts";
import { captionsFileOf } from "../store/transfer.ts";
import type { SourceFetch } from "../streams/fetch-parts.ts";
import type { CopyJob, SubtitleSource } from "./copy-job.ts";

export function subtitlesAt(files: SubtitleFile[], sourceFetch: SourceFetch): SubtitleSource[] {
  return files.map(({ url, language }) => ({
    language,
    async read() {
      const file = await readAll(await sourceFetch(url), LIMITS.captionBytes + 1);
      if (file.size > LIMITS.captionBytes) {
        throw new Error(`They are over the limit of ${formatBytes(LIMITS.captionBytes)}.`);
      }
      return parseCaptions(new Uint8Array(await file.arrayBuffer()), canonicalLanguage(language));
    },
  }));
}

/** Keeps the first that can be read in each language. A video is worth sending without the others. */
export async function copySubtitles(sources: SubtitleSource[], { attemptId, signal }: CopyJob) {
  const languages = new Set<string>();
  const failures = new Map<string, string>();
  for (const source of sources) {
    const language = canonicalLanguage(source.language) ?? "und";
    try {
      const isWanted = !languages.has(language) && languages.size < LIMITS.captionsPerVideo;
      const cues = isWanted ? await source.read() : [];
      if (cues.length > 0) {
        await writeDeviceFile(captionsFileOf(attemptId, language), new Blob([writeWebVtt(cues)]).stream());
        languages.add(language);
        failures.delete(language);
      }
    } catch (error) {
      signal.throwIfAborted();
      failures.set(language, (error as Error).message);
    }
  }
  return { languages: [...languages], failures };
}

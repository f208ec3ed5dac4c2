import { canonicalLanguage } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { writeDeviceFile } from "../store/device-files.ts";
import { captionsFileOf } from "../store/transfer.ts";
import type { CopyJob, SubtitleSource } from "./copy-job.ts";

/** Saves the first readable subtitles in each language. Failures are returned, and do not stop the video. */
export async function copySubtitles(sources: SubtitleSource[], { attemptId, signal }: CopyJob) {
  const languages = new Set<string>();
  const failures = new Map<string, string>();
  for (const source of sources) {
    const language = canonicalLanguage(source.language) ?? "und";
    try {
      const isWanted = !languages.has(language) && languages.size < LIMITS.captionsPerVideo;
      const found = isWanted ? await source.read() : [];
      if (found.length > 0) {
        const file = new Blob([Array.isArray(found) ? writeWebVtt(found) : found]);
        await writeDeviceFile(captionsFileOf(attemptId, language), file.stream());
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

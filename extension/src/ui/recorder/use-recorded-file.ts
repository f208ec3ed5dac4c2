import { useEffect, useState } from "react";
import type { Thumbnail } from "../../recording/recorded-file.ts";

const THUMBNAILS = { count: 8, height: 96 };

interface RecordedFile {
  url?: string;
  duration?: number;
  thumbnails: Thumbnail[];
  problem?: string;
}

/** Loads a recording for its preview. Each part is given as soon as it is known. */
export function useRecordedFile(recordingId: string): RecordedFile {
  const [file, setFile] = useState<RecordedFile>({ thumbnails: [] });
  useEffect(() => {
    const add = (part: Partial<RecordedFile>) => setFile((known) => ({ ...known, ...part }));
    let url = "";
    async function load(): Promise<void> {
      const { openWebm, readRecordedFile, readThumbnails } = await import("../../recording/recorded-file.ts");
      const blob = await readRecordedFile(recordingId);
      url = URL.createObjectURL(
        import.meta.env.FIREFOX
          ? await (await import("../../recording/trim-recording.ts")).makeSeekable(blob)
          : blob,
      );
      add({ url });
      const input = openWebm(blob);
      try {
        // A recorder's WebM does not state its length.
        const duration = await input.computeDuration();
        add({ duration });
        await readThumbnails(input, duration, THUMBNAILS).then(
          (thumbnails) => add({ thumbnails }),
          (error) => console.warn("The trim bar goes without pictures", error),
        );
      } finally {
        input.dispose();
      }
    }
    load().catch((error: Error) => add({ problem: error.message }));
    return () => URL.revokeObjectURL(url);
  }, [recordingId]);
  return file;
}

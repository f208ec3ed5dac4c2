import { formatDuration } from "@reelpass/shared/format";
import {
  BlobSource,
  Conversion,
  Input,
  type InputTrack,
  MP4,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type StreamTargetChunk,
} from "mediabunny";
import { readDeviceFile, writeDeviceFile } from "../store/device-files.ts";
import { TransferError } from "../store/transfer-error.ts";
import type { CopyJob } from "./copy-job.ts";

const CHUNK_BYTES = 4 * 1024 * 1024;

/** Playlists round their segments' lengths, so a little is always unaccounted for. */
async function checkLength(attemptId: string, expected: number): Promise<void> {
  const input = new Input({ source: new BlobSource(await readDeviceFile(attemptId)), formats: [MP4] });
  const actual = await input.computeDuration().finally(() => input.dispose());
  if (actual < expected * 0.99 - 1) {
    throw new TransferError(
      `Only ${formatDuration(actual)} of the stream's ${formatDuration(expected)} could be read.`,
    );
  }
}

/** Copies the tracks' packets, as they are, into one MP4 in the attempt's file. */
export async function joinTracks(
  tracks: InputTrack[],
  duration: number,
  job: CopyJob,
  onProgress: (fraction: number) => void,
): Promise<void> {
  // One start for every input, or separate sound would drift from the picture.
  const start = Math.max(
    0,
    Math.min(...(await Promise.all(tracks.map((track) => track.getFirstTimestamp())))),
  );
  await writeDeviceFile(job.attemptId, job.maxBytes, async (write) => {
    const sink = new WritableStream<StreamTargetChunk>({
      write: ({ data, position }) => write(data, position),
    });
    const target = new StreamTarget(sink, { chunked: true, chunkSize: CHUNK_BYTES });
    const output = new Output({ format: new Mp4OutputFormat({ fastStart: false }), target });
    const choose = (track: InputTrack) => ({ discard: !tracks.includes(track) });
    const conversions: Conversion[] = [];
    for (const input of new Set(tracks.map((track) => track.input))) {
      const options = {
        video: choose,
        audio: choose,
        trim: { start },
        composable: true,
        showWarnings: false,
      };
      conversions.push(
        await Conversion.init({ input, output, tracks: "all", copy: { mode: "forced" }, ...options }),
      );
    }
    if (conversions.flatMap((conversion) => conversion.utilizedTracks).length < tracks.length) {
      throw new TransferError("The stream's picture or sound is in a format that cannot be put in an MP4.");
    }
    await output.start();
    // In steps, so that picture and sound from separate inputs end up side by side in the file.
    for (let until = 1; conversions.some(({ state }) => state !== "done"); until += 1) {
      job.signal.throwIfAborted();
      await Promise.all(
        conversions
          .filter(({ state }) => state !== "done")
          .map((conversion) => conversion.execute({ until })),
      );
      onProgress(Math.min(1, until / duration));
    }
    await output.finalize();
  });
  await checkLength(job.attemptId, duration);
}

import { readDeviceFile, removeDeviceFiles, writeDeviceFile } from "@reelpass/client/store/device-files.ts";
import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import type { Copied, CopyJob } from "@reelpass/client/transfer/copy-job.ts";
import { newId } from "@reelpass/shared/ids";
import type { Playlist } from "../sources/playlist.ts";
import { createPartFetcher, type SourceFetch } from "../streams/fetch-parts.ts";
import { joinStream } from "../streams/join-stream.ts";
import { lengthOf, unreadableStream } from "../streams/manifest.ts";
import { planJoin, type Target } from "../streams/plan-join.ts";
import { readStream } from "../streams/read-stream.ts";
import { partsOf, type Span } from "../streams/spans.ts";
import { readStreamCues } from "../streams/stream-subtitles.ts";
import { inDocument } from "./in-document.ts";

/** Rethrows our own errors, a full disk and an abort. Others come from parsing, and become "unreadable stream". */
function rethrowAsUserError(error: unknown): never {
  if (
    error instanceof TransferError ||
    ["QuotaExceededError", "AbortError", "TimeoutError"].includes((error as Error).name)
  ) {
    throw error;
  }
  console.warn("A stream could not be read", error);
  throw unreadableStream();
}

/** Reads the playlists and the start of each part, so it fails wherever a copy would fail at once. */
export async function planStream(playlist: Playlist, soundId: string | undefined, sourceFetch: SourceFetch) {
  const fetcher = createPartFetcher(sourceFetch);
  const stream = await readStream(playlist, soundId, fetcher.readPlaylist);
  return { fetcher, stream, plan: await planJoin(stream, fetcher).catch(rethrowAsUserError) };
}

export async function copyStream(
  playlist: Playlist,
  soundId: string | undefined,
  sourceFetch: SourceFetch,
  job: CopyJob,
): Promise<Copied> {
  const { fetcher, stream, plan } = await planStream(playlist, soundId, sourceFetch);
  const duration = lengthOf(stream.picture);
  const scratch = `${job.attemptId}.span`;

  async function convert(span: Span, target: Target): Promise<Blob> {
    const name = `${scratch}.${newId()}`;
    await writeDeviceFile(`${name}.from`, fetcher.inOrder(partsOf(span)));
    await inDocument("convertSpan", `${name}.from`, `${name}.to`, target);
    await removeDeviceFiles((each) => each === `${name}.from`);
    return readDeviceFile(`${name}.to`);
  }

  job.announce({ size: null, duration });
  const shifts = await joinStream(plan, {
    fetcher,
    convert,
    signal: job.signal,
    write: (bytes) => job.copy.append(bytes, job.maxBytes),
    onSeconds: (seconds) =>
      job.report({
        doneBytes: job.copy.writtenBytes,
        fraction: duration > 0 ? Math.min(1, seconds / duration) : null,
      }),
  })
    .catch(rethrowAsUserError)
    .finally(() => removeDeviceFiles((name) => name.startsWith(scratch)));
  return {
    subtitles: stream.subtitles.map(({ language, rendition }) => ({
      language,
      read: () => readStreamCues(rendition, shifts, fetcher),
    })),
  };
}

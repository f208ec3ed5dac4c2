import { desc, HLS_FORMATS, Input, UrlSource } from "mediabunny";
import {
  childPlaylists,
  DRM_REASON,
  hasDrm,
  LIVE_REASON,
  type Playlist,
  playlistDuration,
} from "../sources/playlist.ts";
import { TransferError } from "../store/transfer-error.ts";
import type { CopyJob } from "./copy-job.ts";
import { joinTracks } from "./join-tracks.ts";
import type { SourceFetch } from "./source-fetch.ts";
import { rethrowAsTransferError } from "./write-body.ts";

export async function copyHls(playlist: Playlist, sourceFetch: SourceFetch, job: CopyJob): Promise<void> {
  const [variantUrl] = childPlaylists(playlist);
  const variant = variantUrl
    ? { url: variantUrl, text: await (await sourceFetch(variantUrl)).text() }
    : playlist;
  const duration = playlistDuration(variant);
  if (hasDrm(playlist) || hasDrm(variant)) {
    throw new TransferError(DRM_REASON);
  }
  if (!Number.isFinite(duration)) {
    throw new TransferError(LIVE_REASON);
  }

  const source = new UrlSource(playlist.url, {
    fetchFn: (url, init) =>
      sourceFetch(
        url instanceof Request ? url.url : String(url),
        new Headers(init?.headers).get("range"),
        init?.signal,
      ),
    // The transfer as a whole is what gets tried again.
    getRetryDelay: () => null,
    maxCacheSize: 8 * 1024 * 1024,
    // A failed read-ahead fails again when its bytes are needed.
    handleUnhandledError: () => undefined,
  });
  const input = new Input({
    source,
    formats: HLS_FORMATS,
    formatOptions: { hls: { offsetTimestampsByDateTime: false } },
  });
  try {
    const [video] = await input.getVideoTracks({
      sortBy: async (track) => [
        Number(await track.hasOnlyKeyPackets()),
        desc(await track.getDisplayHeight()),
        desc(await track.getBitrate()),
      ],
    });
    if (!video) {
      throw new TransferError("The stream has no picture.");
    }
    const audio = await video.getPrimaryPairableAudioTrack();
    await joinTracks(audio ? [video, audio] : [video], duration, job, (fraction) =>
      job.report({ fraction }),
    ).catch(rethrowAsTransferError);
  } finally {
    input.dispose();
  }
}

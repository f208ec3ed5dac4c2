import { BlobSource, Input, MP4, WEBM } from "mediabunny";
import { type Part, parse, type Representation } from "mpd-parser";
import {
  DRM_REASON,
  hasDrm,
  hasSeveralPeriods,
  LIVE_REASON,
  type Playlist,
  playlistDuration,
} from "../sources/playlist.ts";
import { readDeviceFile, removeDeviceFiles, writeDeviceFile } from "../store/device-files.ts";
import { TransferError } from "../store/transfer-error.ts";
import type { CopyJob } from "./copy-job.ts";
import { joinTracks } from "./join-tracks.ts";
import type { SourceFetch } from "./source-fetch.ts";
import { writeBody } from "./write-body.ts";

/** Downloading takes this much of the progress bar, and joining the rest. */
const DOWNLOAD_SHARE = 0.9;

function bestRendition(representations: Representation[] = []): Representation | undefined {
  const height = ({ attributes }: Representation) => attributes.RESOLUTION?.height ?? 0;
  const rate = ({ attributes }: Representation) => attributes.BANDWIDTH ?? 0;
  return representations.toSorted(
    (first, second) => height(second) - height(first) || rate(second) - rate(first),
  )[0];
}

/** What to fetch, in order, to get one playable file. */
function partsOf({ sidx, segments }: Representation): Part[] {
  if (sidx) {
    return [{ resolvedUri: sidx.resolvedUri }];
  }
  const header = segments[0]?.map;
  return header?.resolvedUri ? [header, ...segments] : segments;
}

async function fetchPart(sourceFetch: SourceFetch, { resolvedUri, byterange }: Part): Promise<Response> {
  const start = Number(byterange?.offset);
  const response = await sourceFetch(
    resolvedUri,
    byterange && `bytes=${start}-${start + Number(byterange.length) - 1}`,
  );
  if (byterange && response.status !== 206) {
    throw new TransferError("The source does not serve the byte ranges that its own playlist names.");
  }
  return response;
}

export async function copyDash(playlist: Playlist, sourceFetch: SourceFetch, job: CopyJob): Promise<void> {
  const duration = playlistDuration(playlist);
  if (hasDrm(playlist) || !Number.isFinite(duration)) {
    throw new TransferError(hasDrm(playlist) ? DRM_REASON : LIVE_REASON);
  }
  if (hasSeveralPeriods(playlist)) {
    throw new TransferError(
      "This stream is in several parts, which cannot be joined. Play it, then open Reelpass again to record it.",
    );
  }
  const { playlists, mediaGroups } = parse(playlist.text, { manifestUri: playlist.url });
  const languages = Object.values(mediaGroups?.AUDIO.audio ?? {});
  const video = bestRendition(playlists);
  const audio = bestRendition((languages.find((language) => language.default) ?? languages[0])?.playlists);
  if (!video) {
    throw new TransferError("The stream has no picture.");
  }

  const streams = (audio ? [video, audio] : [video]).map(partsOf);
  const partCount = streams.flat().length;
  const inputs: Input[] = [];
  let partsDone = 0;
  let doneBytes = 0;
  try {
    for (const [index, parts] of streams.entries()) {
      const name = `${job.attemptId}.${index}`;
      await writeDeviceFile(name, job.maxBytes, async (write) => {
        for (const part of parts) {
          const bytes = await writeBody(await fetchPart(sourceFetch, part), write, job.signal);
          if (bytes === 0) {
            throw new TransferError("One of the stream's segments is empty.");
          }
          doneBytes += bytes;
          job.report({ doneBytes, fraction: (DOWNLOAD_SHARE * ++partsDone) / partCount });
        }
      });
      inputs.push(new Input({ source: new BlobSource(await readDeviceFile(name)), formats: [MP4, WEBM] }));
    }
    const tracks = [await inputs[0]?.getPrimaryVideoTrack(), await inputs.at(-1)?.getPrimaryAudioTrack()];
    const onProgress = (fraction: number) =>
      job.report({ fraction: DOWNLOAD_SHARE + (1 - DOWNLOAD_SHARE) * fraction });
    await joinTracks(
      tracks.filter((track) => !!track),
      duration,
      job,
      onProgress,
    );
  } finally {
    for (const input of inputs) {
      input.dispose();
    }
    await removeDeviceFiles((name) => name.startsWith(`${job.attemptId}.`));
  }
}

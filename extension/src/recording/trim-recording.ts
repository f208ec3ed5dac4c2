// The result holds no packet from outside the trim, so nothing that was cut can be recovered from it.
// Only the frames before the first kept keyframe are encoded again. The rest is copied.

import type { Trim } from "@reelpass/client/store/transfer.ts";
import {
  AppendOnlyStreamTarget,
  EncodedAudioPacketSource,
  type EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  type InputAudioTrack,
  type InputVideoTrack,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { openWebm, pictureOf } from "./recorded-file.ts";
import { opusDuration, steadySound } from "./steady-sound.ts";

export interface TrimJob {
  /** Moves the sound this many seconds earlier. */
  soundDelay?: number;
  /** Re-encodes the frames between two times, as a WebM file that starts at zero. */
  encodeOpening(start: number, end: number): Promise<Blob>;
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  onSeconds?(seconds: number): void;
  signal?: AbortSignal;
}

async function* readFrames(file: Blob): AsyncGenerator<EncodedPacket> {
  const input = openWebm(file);
  try {
    yield* new EncodedPacketSink(await pictureOf(input)).packets();
  } finally {
    input.dispose();
  }
}

async function* keptFrames(track: InputVideoTrack, { start, end }: Trim, job: TrimJob) {
  const sink = new EncodedPacketSink(track);
  let keyframe = (await sink.getKeyPacket(start)) ?? (await sink.getFirstKeyPacket());
  let isFirst = true;
  if (keyframe && keyframe.timestamp < start) {
    keyframe = await sink.getNextKeyPacket(keyframe);
    yield* readFrames(await job.encodeOpening(start, Math.min(end, keyframe?.timestamp ?? end)));
    isFirst = false;
  }
  for await (const packet of keyframe ? sink.packets(keyframe) : []) {
    if (packet.timestamp >= end) {
      return;
    }
    const duration = Math.min(packet.duration, end - packet.timestamp);
    yield packet.clone({ timestamp: isFirst ? 0 : packet.timestamp - start, duration });
    isFirst = false;
  }
}

async function* keptSound(track: InputAudioTrack, trim: Trim, { soundDelay = 0 }: TrimJob) {
  const [start, end] = [trim.start + soundDelay, trim.end + soundDelay];
  const sink = new EncodedPacketSink(track);
  for await (const packet of sink.packets((await sink.getPacket(start)) ?? undefined)) {
    if (packet.timestamp + opusDuration(packet.data) > end) {
      return;
    }
    if (packet.timestamp >= start) {
      yield packet.clone({ timestamp: packet.timestamp - start });
    }
  }
}

/** Writes a part of a VP8 and Opus recording as a WebM that only grows at its end, so its start can be sent at once. */
export async function trimRecording(file: Blob, trim: Trim, job: TrimJob): Promise<void> {
  const input = openWebm(file);
  try {
    const [picture, sound] = [await pictureOf(input), await input.getPrimaryAudioTrack()];
    const output = new Output({
      format: new WebMOutputFormat({ appendOnly: true }),
      target: new AppendOnlyStreamTarget(
        new WritableStream({ write: (bytes) => job.write(bytes as Uint8Array<ArrayBuffer>) }),
      ),
    });
    const [pictureOut, soundOut] = [
      new EncodedVideoPacketSource("vp8"),
      new EncodedAudioPacketSource("opus"),
    ];
    const pictureMeta = { decoderConfig: (await picture.getDecoderConfig()) ?? undefined };
    const soundMeta = { decoderConfig: (await sound?.getDecoderConfig()) ?? undefined };
    const sounds = sound && steadySound(keptSound(sound, trim, job));
    let nextSound = (await sounds?.next())?.value;
    output.addVideoTrack(pictureOut);
    if (nextSound) {
      output.addAudioTrack(soundOut);
    }
    await output.start();

    const addSoundUntil = async (time: number) => {
      while (nextSound && nextSound.timestamp <= time) {
        await soundOut.add(nextSound, soundMeta);
        nextSound = (await sounds?.next())?.value;
      }
    };
    for await (const frame of keptFrames(picture, trim, job)) {
      job.signal?.throwIfAborted();
      await pictureOut.add(frame, pictureMeta);
      await addSoundUntil(frame.timestamp);
      job.onSeconds?.(frame.timestamp);
    }
    await addSoundUntil(Number.POSITIVE_INFINITY);
    await output.finalize();
  } finally {
    input.dispose();
  }
}

/** Copies a whole recording so that each cluster starts with a keyframe. Without that, Firefox cannot seek in it. */
export async function makeSeekable(file: Blob): Promise<Blob> {
  const parts: Blob[] = [];
  await trimRecording(
    file,
    { start: 0, end: Number.POSITIVE_INFINITY },
    {
      encodeOpening: () => Promise.reject(new Error("The recording does not start with a keyframe.")),
      write: async (bytes) => void parts.push(new Blob([bytes])),
    },
  );
  return new Blob(parts, { type: file.type });
}

import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { formatDuration } from "@reelpass/shared/format";
import { EncodedPacketSink, type Input, type InputTrack } from "mediabunny";
import type { PartFetcher } from "./fetch-parts.ts";
import { lengthOf } from "./manifest.ts";
import { firstTimestampOf, type JoinPlan, type PlannedSpan, type Target } from "./plan-join.ts";
import { openFile, openSpan, type Span } from "./spans.ts";
import { createMp4Writer, type TrackPacket } from "./write-mp4.ts";

export interface JoinJob {
  fetcher: PartFetcher;
  signal: AbortSignal;
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** Transcodes the span to the target format. */
  convert(span: Span, target: Target): Promise<Blob>;
  onSeconds(seconds: number): void;
}

async function* packetsOf(track: InputTrack, shift: number): AsyncGenerator<TrackPacket> {
  let hasKey = false;
  for await (const packet of new EncodedPacketSink(track).packets(undefined, undefined, {
    verifyKeyPackets: true,
  })) {
    // What comes before the first keyframe cannot be decoded.
    hasKey ||= packet.type === "key";
    if (hasKey) {
      yield { packet: packet.clone({ timestamp: packet.timestamp + shift }), track };
    }
  }
}

async function* byTime(sources: AsyncGenerator<TrackPacket>[]): AsyncGenerator<TrackPacket> {
  try {
    const heads = await Promise.all(sources.map(async (source) => ({ source, next: await source.next() })));
    const timeOf = ({ next }: (typeof heads)[number]) =>
      next.done ? Number.POSITIVE_INFINITY : next.value.packet.timestamp;
    for (;;) {
      const first = heads.reduce((best, head) => (timeOf(head) < timeOf(best) ? head : best));
      if (first.next.done) {
        return;
      }
      yield first.next.value;
      first.next = await first.source.next();
    }
  } finally {
    for (const source of sources) {
      // It has ended, or the error that ends it is already on its way up.
      source.return(undefined).catch(() => undefined);
    }
  }
}

async function open(span: PlannedSpan, { picture, sound }: Target, job: JoinJob): Promise<Input> {
  const target = {
    picture: span.provides.picture ? picture : undefined,
    sound: span.provides.sound ? sound : undefined,
  };
  return target.picture || target.sound
    ? openFile(await job.convert(span, target))
    : openSpan(span, job.fetcher);
}

async function* readLane(
  spans: PlannedSpan[],
  start: number,
  target: Target,
  job: JoinJob,
): AsyncGenerator<TrackPacket> {
  for (const span of spans) {
    const input = await open(span, target, job);
    try {
      const tracks = [
        span.provides.picture ? await input.getPrimaryVideoTrack() : null,
        span.provides.sound ? await input.getPrimaryAudioTrack() : null,
      ].filter((track) => track !== null);
      const shift = start + span.startOffset - (await firstTimestampOf(tracks));
      let end = start + span.startOffset;
      for await (const next of byTime(tracks.map((track) => packetsOf(track, shift)))) {
        end = Math.max(end, next.packet.timestamp + next.packet.duration);
        yield next;
      }
      refuseIfShort(end - start - span.startOffset, lengthOf(span.segments));
    } finally {
      input.dispose();
    }
  }
}

/** Throws if much less was read than the playlist lists. Playlists round durations, so a small gap is allowed. */
function refuseIfShort(actual: number, expected: number): void {
  if (actual < expected * 0.99 - 1) {
    const message = `Only ${formatDuration(actual)} of the stream's ${formatDuration(expected)} could be read.`;
    throw new TransferError(message, { canRecord: true });
  }
}

/** Writes the stream as one MP4. Returns the offset from each timeline's timestamps to times in that file. */
export async function joinStream({ timelines, target, hasSound }: JoinPlan, job: JoinJob): Promise<number[]> {
  const writer = createMp4Writer(hasSound, job.write);
  const shifts = [];
  let end = 0;
  for (const { zero, lanes } of timelines) {
    const start = end;
    shifts.push(start - zero);
    for await (const next of byTime(lanes.map((spans) => readLane(spans, start, target, job)))) {
      job.signal.throwIfAborted();
      await writer.add(next);
      // The picture sets the pace. Sound that runs over is cut at the join.
      if (next.track.isVideoTrack()) {
        end = Math.max(end, next.packet.timestamp + next.packet.duration);
        job.onSeconds(end);
      }
    }
  }
  await writer.finish();
  return shifts;
}

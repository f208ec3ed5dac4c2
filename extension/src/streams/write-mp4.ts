import {
  AppendOnlyStreamTarget,
  EncodedAudioPacketSource,
  EncodedPacket,
  EncodedVideoPacketSource,
  type InputTrack,
  Mp4OutputFormat,
  Output,
} from "mediabunny";
import { type Silence, silenceLike } from "./silence.ts";

export interface TrackPacket {
  packet: EncodedPacket;
  track: InputTrack;
}

/** Writes packets, as they are, into an MP4 that only ever grows at its end, so its start can be sent at once. */
export function createMp4Writer(hasSound: boolean, write: (bytes: Uint8Array<ArrayBuffer>) => Promise<void>) {
  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: "fragmented" }),
    target: new AppendOnlyStreamTarget(
      new WritableStream({ write: (bytes) => write(bytes as Uint8Array<ArrayBuffer>) }),
    ),
  });
  /** Buffers packets until one of each track has arrived, which gives the tracks' formats. */
  let early: TrackPacket[] | undefined = [];
  let picture:
    | { source: EncodedVideoPacketSource; decoderConfig: VideoDecoderConfig; latest: number }
    | undefined;
  let sound:
    | { source: EncodedAudioPacketSource; decoderConfig: AudioDecoderConfig; silence?: Silence; end: number }
    | undefined;

  async function addTrack({ packet, track }: TrackPacket): Promise<void> {
    if (track.isVideoTrack() && !picture) {
      const [codec, decoderConfig] = [await track.getCodec(), await track.getDecoderConfig()];
      if (codec && decoderConfig) {
        picture = {
          source: new EncodedVideoPacketSource(codec),
          decoderConfig,
          latest: Number.NEGATIVE_INFINITY,
        };
        output.addVideoTrack(picture.source, { rotation: await track.getRotation() });
      }
    } else if (track.isAudioTrack() && !sound) {
      const [codec, decoderConfig] = [await track.getCodec(), await track.getDecoderConfig()];
      if (codec && decoderConfig) {
        sound = {
          source: new EncodedAudioPacketSource(codec),
          decoderConfig,
          silence: silenceLike(packet, decoderConfig),
          end: 0,
        };
        output.addAudioTrack(sound.source);
      }
    }
  }

  async function fillWithSilence(until: number): Promise<void> {
    while (sound?.silence && sound.end + sound.silence.duration / 2 < until) {
      const { data, duration } = sound.silence;
      await sound.source.add(new EncodedPacket(data, "key", sound.end, duration), {
        decoderConfig: sound.decoderConfig,
      });
      sound.end += duration;
    }
  }

  async function addSound(packet: EncodedPacket): Promise<void> {
    await fillWithSilence(packet.timestamp);
    // Parts overlap a little where they join.
    if (sound && packet.timestamp > sound.end - packet.duration / 2 - 0.001) {
      const timestamp = sound.silence ? sound.end : Math.max(sound.end, packet.timestamp);
      await sound.source.add(packet.clone({ timestamp }), { decoderConfig: sound.decoderConfig });
      sound.end = timestamp + packet.duration;
    }
  }

  async function addPicture(packet: EncodedPacket): Promise<void> {
    // Nothing is written while one track lags, so a long part with no sound would pile up in memory.
    await fillWithSilence(packet.timestamp - 5);
    if (picture) {
      const earliest = packet.type === "key" ? picture.latest + 0.001 : 0;
      const timestamp = Math.max(packet.timestamp, earliest, 0);
      await picture.source.add(packet.clone({ timestamp }), { decoderConfig: picture.decoderConfig });
      picture.latest = Math.max(picture.latest, timestamp);
    }
  }

  const addPacket = ({ packet, track }: TrackPacket) =>
    track.isVideoTrack() ? addPicture(packet) : addSound(packet);

  async function start(): Promise<void> {
    const waiting = early ?? [];
    early = undefined;
    await output.start();
    for (const each of waiting) {
      await addPacket(each);
    }
  }

  return {
    /** Adds a packet. Packets must come in time order, with timestamps from the video's start. */
    async add(next: TrackPacket): Promise<void> {
      if (!early) {
        return addPacket(next);
      }
      early.push(next);
      await addTrack(next);
      if (picture && (sound || !hasSound)) {
        await start();
      }
    },
    async finish(): Promise<void> {
      if (early) {
        await start();
      }
      await output.finalize();
    },
  };
}

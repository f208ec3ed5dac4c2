// A player plays sound packets end to end, whatever their timestamps say, but shows each frame at its timestamp.
// So every hole or overlap in the sound, such as a pause leaves, would move it against the picture for good.

import { EncodedPacket } from "mediabunny";

/** How far the sound may stray from its timestamps, in seconds. Less would mistake their jitter for holes. */
const TOLERANCE = 0.015;
/** One Opus frame of silence (RFC 6716: CELT, full band, 5 ms). */
const SILENCE = { data: new Uint8Array([0xe8, 0xff, 0xfe]), duration: 0.005 };

/** Reads an Opus packet's length in seconds from its first bytes (RFC 6716, section 3.1). */
export function opusDuration([toc = 0, count = 0]: Uint8Array): number {
  const config = toc >> 3;
  const lengths = config < 12 ? [10, 20, 40, 60] : config < 16 ? [10, 20] : [2.5, 5, 10, 20];
  const frames = [1, 2, 2, count & 0x3f][toc & 3] ?? 1;
  return (frames * (lengths[config % lengths.length] ?? 0)) / 1000;
}

/** Lays Opus packets end to end from zero, each close to its timestamp: fills holes with silence, and drops overlaps. */
export async function* steadySound(packets: AsyncIterable<EncodedPacket>): AsyncGenerator<EncodedPacket> {
  let end = 0;
  for await (const packet of packets) {
    const hole = packet.timestamp - end;
    if (hole < -TOLERANCE) {
      continue;
    }
    while (hole > TOLERANCE && end + SILENCE.duration / 2 < packet.timestamp) {
      yield new EncodedPacket(SILENCE.data, "key", end, SILENCE.duration);
      end += SILENCE.duration;
    }
    const duration = opusDuration(packet.data);
    yield packet.clone({ timestamp: end, duration });
    end += duration;
  }
}

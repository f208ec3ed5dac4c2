// Browsers play a file's sound without a break, whatever its timestamps say. A hole in it would bring all
// that follows ahead of the picture, so holes are filled with packets that decode to silence.

export interface Silence {
  data: Uint8Array;
  duration: number;
}

/** An AAC channel with a gain of 100, a long window, no bands, and no pulse, noise shaping or gain control. */
const EMPTY_CHANNEL = "01100100" + "0000" + "000000" + "0" + "000";
const SINGLE = `0000000${EMPTY_CHANNEL}`;
const PAIR = `00100000${EMPTY_CHANNEL}${EMPTY_CHANNEL}`;
const END = "111";

function bytesOf(bits: string): Uint8Array {
  return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
}

/** Makes a silent packet with the framing and duration of `model`. Undefined for an unsupported format. */
export function silenceLike(
  model: Silence,
  { codec, numberOfChannels, description }: AudioDecoderConfig,
): Silence | undefined {
  if (numberOfChannels > 2) {
    return undefined;
  }
  if (codec === "opus") {
    return { data: Uint8Array.of(0xf8, 0xff, 0xfe), duration: 0.02 };
  }
  if (!/^mp4a\.40\.0?[25]$/.test(codec)) {
    return undefined;
  }
  const frame = bytesOf((numberOfChannels === 1 ? SINGLE : PAIR) + END);
  if (description) {
    return { data: frame, duration: model.duration };
  }
  // With no description, each frame has an ADTS header, which states the frame's length.
  const [sync = 0, version = 0, profile = 0, channels = 0] = model.data;
  const length = 7 + frame.length;
  const header = [sync, version | 1, profile, channels & 0xfc, length >> 3, ((length & 7) << 5) | 0x1f, 0xfc];
  return { data: Uint8Array.from([...header, ...frame]), duration: model.duration };
}

// The demo's still and sound, which are made when it starts.
import { distPath } from "../platform/config/dist-path.ts";

const SCENES = ["sea", "desert", "alps", "fields", "dusk", "city"];
const FRAME = { width: 560, height: 315 };
const GAP = 40;
const COLUMNS = 3;

async function storyboard(): Promise<Buffer> {
  const { default: sharp } = await import("sharp");
  const offset = (count: number, size: number) => GAP + count * (size + GAP);
  const frames = SCENES.map(async (scene, index) => ({
    input: await sharp(distPath(`demo/${scene}.jpg`))
      .resize(FRAME)
      .toBuffer(),
    left: offset(index % COLUMNS, FRAME.width),
    top: offset(Math.floor(index / COLUMNS), FRAME.height),
  }));
  const size = { width: offset(COLUMNS, FRAME.width), height: offset(SCENES.length / COLUMNS, FRAME.height) };
  return sharp({ create: { ...size, channels: 3, background: "#f4f1ea" } })
    .composite(await Promise.all(frames))
    .jpeg({ quality: 90 })
    .toBuffer();
}

const RATE = 22_050;
const NOTE_SECONDS = 0.25;
/** Four broken chords, in semitones above the A below middle C. */
const CHORDS = [
  [0, 3, 7, 12],
  [-4, 0, 3, 8],
  [3, 7, 10, 15],
  [-2, 2, 5, 10],
];
const NOTES = [...CHORDS, ...CHORDS].flatMap((chord) => [...chord, ...chord.toReversed()]);

/** A 16-bit mono WAV of plucked notes that swell and fade. */
function music(): Buffer {
  const count = Math.floor(NOTES.length * NOTE_SECONDS * RATE);
  const file = Buffer.alloc(44 + 2 * count);
  file.write("RIFF....WAVEfmt ....................data");
  // After the two sizes: PCM in one channel, the rate, bytes a second, and two bytes and 16 bits a sample.
  const fields = {
    4: file.length - 8,
    40: 2 * count,
    16: 16,
    20: 0x1_0001,
    24: RATE,
    28: 2 * RATE,
    32: 0x10_0002,
  };
  for (const [at, value] of Object.entries(fields)) {
    file.writeUInt32LE(value, Number(at));
  }
  for (let index = 0; index < count; index++) {
    const position = index / RATE / NOTE_SECONDS;
    const age = position % 1;
    const pitch = 220 * 2 ** ((NOTES[Math.floor(position)] ?? 0) / 12);
    const level = (0.2 + 0.5 * Math.sin((Math.PI * index) / count)) * Math.min(1, 50 * age) * (1 - age);
    file.writeInt16LE(
      Math.round(32_767 * level * Math.sin(2 * Math.PI * pitch * age * NOTE_SECONDS)),
      44 + 2 * index,
    );
  }
  return file;
}

/** Makes the file for each scene that is not footage. */
export const DEMO_FILES: Record<string, () => Buffer | Promise<Buffer>> = { storyboard, music };

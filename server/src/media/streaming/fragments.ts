// Just enough of fragmented MP4 to cut ffmpeg's output into segments, and to move each in time.

/** Returns the header (`ftyp` and `moov`) as one buffer, and then each fragment (`moof` and `mdat`) as one. */
export async function* splitFragments(output: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let length = 0;
  /** Where the next box starts, among the buffered bytes. */
  let next = 0;
  let isLastBox = false;
  for await (const chunk of output) {
    chunks.push(chunk);
    length += chunk.length;
    while (length >= next + (isLastBox ? 0 : 8)) {
      const bytes = Buffer.concat(chunks);
      if (isLastBox) {
        yield bytes.subarray(0, next);
        chunks = [bytes.subarray(next)];
        length -= next;
        next = 0;
        isLastBox = false;
      } else {
        chunks = [bytes];
        isLastBox = ["moov", "mdat"].includes(bytes.toString("latin1", next + 4, next + 8));
        next += Math.max(8, bytes.readUInt32BE(next));
      }
    }
  }
}

/** The content of the box at this path, sharing the fragment's memory. */
function findBox(bytes: Buffer, [type, ...rest]: string[]): Buffer {
  if (!type) {
    return bytes;
  }
  for (let at = 0; at + 8 <= bytes.length; at += Math.max(8, bytes.readUInt32BE(at))) {
    if (bytes.toString("latin1", at + 4, at + 8) === type) {
      return findBox(bytes.subarray(at + 8, at + bytes.readUInt32BE(at)), rest);
    }
  }
  throw new Error(`ffmpeg wrote a fragment with no ${type} box`);
}

const trackBox = (fragment: Buffer, type: string) => findBox(fragment, ["moof", "traf", type]);

/** The size in bytes of each optional field of a `tfhd` or `trun` box, by the flag that says it is present. */
const BEFORE_DEFAULT_DURATION = { 1: 8, 2: 4 };
const BEFORE_SAMPLES = { 1: 4, 4: 4 };
const IN_EACH_SAMPLE = { 256: 4, 512: 4, 1024: 4, 2048: 4 };

function sizeOfFields(flags: number, fields: Record<number, number>): number {
  return Object.entries(fields).reduce((sum, [flag, bytes]) => sum + (flags & Number(flag) ? bytes : 0), 0);
}

const HAS_DURATIONS = 0x100;

/** Splits a `trun` box's content into its head, and each sample's duration and other fields. */
function readRun(fragment: Buffer) {
  const run = trackBox(fragment, "trun");
  const [flags, count] = [run.readUInt32BE(0), run.readUInt32BE(4)];
  const defaults = trackBox(fragment, "tfhd");
  const defaultAt = 8 + sizeOfFields(defaults.readUInt32BE(0), BEFORE_DEFAULT_DURATION);
  const firstSample = 8 + sizeOfFields(flags, BEFORE_SAMPLES);
  const sampleSize = sizeOfFields(flags, IN_EACH_SAMPLE);
  const samples = Array.from({ length: count }, (_, index) => {
    const fields = run.subarray(firstSample + index * sampleSize, firstSample + (index + 1) * sampleSize);
    return flags & HAS_DURATIONS
      ? { duration: fields.readUInt32BE(0), rest: fields.subarray(4) }
      : { duration: defaults.readUInt32BE(defaultAt), rest: fields };
  });
  const length = samples.reduce((sum, { duration }) => sum + duration, 0);
  return { run, head: run.subarray(0, firstSample), samples, length };
}

/** Reads a fragment's start time and duration, in the track's ticks. */
export function timingOf(fragment: Buffer): { start: number; length: number } {
  return { start: Number(trackBox(fragment, "tfdt").readBigInt64BE(4)), length: readRun(fragment).length };
}

/** Returns a fragment that lasts at least `ticks`, by lengthening its last sample. */
export function lengthenFragment(fragment: Buffer, ticks: number): Buffer {
  const { run, head, samples, length } = readRun(fragment);
  if (length >= ticks) {
    return fragment;
  }
  const table = samples.flatMap(({ duration, rest }, index) => {
    const field = Buffer.alloc(4);
    field.writeUInt32BE(index === samples.length - 1 ? duration + ticks - length : duration);
    return [field, rest];
  });
  const offsetOf = (box: Buffer) => box.byteOffset - fragment.byteOffset;
  const runAt = offsetOf(run);
  const longer = Buffer.concat([
    fragment.subarray(0, runAt),
    head,
    ...table,
    fragment.subarray(runAt + run.length),
  ]);
  longer.writeUInt32BE(head.readUInt32BE(0) | HAS_DURATIONS, runAt);
  // The sizes of the boxes around the table grow with it, and so does the offset of the samples' data.
  const sizes = [findBox(fragment, ["moof"]), findBox(fragment, ["moof", "traf"]), run].map(
    (box) => offsetOf(box) - 8,
  );
  for (const at of [...sizes, runAt + 8]) {
    longer.writeUInt32BE(longer.readUInt32BE(at) + longer.length - fragment.length, at);
  }
  return longer;
}

export function placeFragment(fragment: Buffer, sequence: number, start: number): Buffer {
  findBox(fragment, ["moof", "mfhd"]).writeUInt32BE(sequence, 4);
  trackBox(fragment, "tfdt").writeBigInt64BE(BigInt(start), 4);
  return fragment;
}

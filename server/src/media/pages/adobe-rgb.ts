// A camera that is set to Adobe RGB embeds no profile. It names the colour space in the JPEG's EXIF instead.

/** EXIF's interoperability index with the value "R03", in each byte order: tag 1, ASCII, four bytes. */
const INDEX_ENTRIES = ["010002000400000052303300", "000100020000000452303300"];

/** The white point and the primaries, adapted to D50. */
const COLOURS = {
  wtpt: [0.9642, 1, 0.82491],
  rXYZ: [0.60974, 0.31111, 0.01947],
  gXYZ: [0.20528, 0.62567, 0.06087],
  bXYZ: [0.14919, 0.06322, 0.74457],
};
/** 563/256, as the top half of a word. */
const GAMMA = 563 << 16;
const HEADER_BYTES = 128;

/** Joins four-letter signatures and 32-bit numbers, which are all that a small profile holds. */
function words(...values: (string | number)[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) {
    if (typeof value === "string") {
      bytes.write(value, 4 * index, "latin1");
    } else {
      bytes.writeUInt32BE(value, 4 * index);
    }
  }
  return bytes;
}

const fixedPoint = (values: number[]) => values.map((value) => Math.round(value * 0x10000));

/** An ICC profile of version 2, for a display. */
function makeProfile(): Buffer {
  const tags = [
    ...Object.entries(COLOURS).map(([name, xyz]) => ({ name, data: words("XYZ ", 0, ...fixedPoint(xyz)) })),
    ...["rTRC", "gTRC", "bTRC"].map((name) => ({ name, data: words("curv", 0, 1, GAMMA) })),
  ];
  let length = HEADER_BYTES + 4 + 12 * tags.length;
  const table = tags.flatMap(({ name, data }) => {
    length += data.length;
    return [name, length - data.length, data.length];
  });
  const header = Buffer.alloc(HEADER_BYTES);
  words(length, 0, 0x02100000, "mntr", "RGB ", "XYZ ", 0, 0, 0, "acsp").copy(header);
  words(...fixedPoint(COLOURS.wtpt)).copy(header, 68);
  return Buffer.concat([header, words(tags.length, ...table), ...tags.map(({ data }) => data)]);
}

export function namesAdobeRgb(exif: Buffer | undefined): boolean {
  return INDEX_ENTRIES.some((entry) => exif?.includes(entry, 0, "hex"));
}

/** Embeds the profile in a JPEG, since sharp converts only from an embedded one. */
export function withAdobeRgb(jpeg: Buffer): Buffer {
  const segment = Buffer.concat([Buffer.from("\xff\xe2\0\0ICC_PROFILE\0\x01\x01", "latin1"), makeProfile()]);
  segment.writeUInt16BE(segment.length - 2, 2);
  return Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
}

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";

/** A plain PNG, which its width tells apart from the others. */
export const pngOf = (width) =>
  sharp({ create: { width, height: 40, channels: 3, background: "#e07020" } })
    .png()
    .toBuffer();

/** Two seconds of 8-bit noise. */
function wav() {
  const head = Buffer.from(
    "RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....",
    "latin1",
  );
  head.writeUInt32LE(16_036, 4);
  head.writeUInt32LE(16_000, 40);
  return Buffer.concat([head, Buffer.alloc(16_000, "sound")]);
}

/** Two blank pages, with no table of offsets, which readers rebuild. */
const PDF = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Count 2/Kids[3 0 R 4 0 R]/MediaBox[0 0 400 200]>> endobj
3 0 obj <</Type/Page/Parent 2 0 R>> endobj
4 0 obj <</Type/Page/Parent 2 0 R>> endobj
trailer <</Root 1 0 R>>
%%EOF
`;

/** Writes a still, a sound and a PDF into the folder, and gives their paths. */
export async function writeKinds(folder) {
  const [image, audio, document] = ["Still.png", "Music.wav", "Script.pdf"].map((name) => join(folder, name));
  await Promise.all([writeFile(image, await pngOf(60)), writeFile(audio, wav()), writeFile(document, PDF)]);
  return { image, audio, document };
}

// Decodes one image, in a process of its own, so that a decoder's crash or greed ends only that process.

import { readFile } from "node:fs/promises";
import { TILE_PIXELS } from "@reelpass/shared/kinds";
import sharp from "sharp";
import { KIND_LIMITS } from "../catalog/kind-limits.ts";
import { namesAdobeRgb, withAdobeRgb } from "./adobe-rgb.ts";
import {
  DECODER_FAILED,
  type ImageAction,
  type ImageMeasures,
  type ImageSource,
  LOADERS,
} from "./image-task.ts";

/** Light enough for a black logo, and dark enough for a white one. */
const POSTER_BACKGROUND = "#b4b4b4";

async function run({ path, container, isUpright, ...task }: ImageSource & ImageAction): Promise<void> {
  sharp.block({ operation: ["VipsForeignLoad"] });
  sharp.unblock({ operation: [LOADERS[container]] });
  // A drawing is rendered at the size that is asked for, whatever size it states.
  const isDrawing = container === "svg";
  const options = {
    autoOrient: !isUpright,
    failOn: "error",
    limitInputPixels: !isDrawing && task.action !== "measure" && KIND_LIMITS.imagePixels,
    // Otherwise the XML parser refuses an embedded photo of over 10 MB. The process's limits still hold.
    unlimited: isDrawing,
  } as const;
  let image = sharp(isDrawing ? await readFile(path) : path, options);
  const { autoOrient: upright, pages: frames = 1, hasAlpha, hasProfile, exif } = await image.metadata();
  if (task.action === "measure") {
    process.stdout.write(JSON.stringify({ ...upright, frames, hasAlpha } satisfies ImageMeasures));
    return;
  }
  if (container === "jpg" && !hasProfile && namesAdobeRgb(exif)) {
    sharp.unblock({ operation: ["VipsForeignLoadJpegBuffer"] });
    image = sharp(withAdobeRgb(await readFile(path)), options);
  }
  const { width, height } = task.size;
  image.resize(width, height, { fit: "fill" });
  if (hasProfile) {
    // Otherwise sharp leaves a 16-bit image in its wider working space. It would shift one that has no profile.
    image.withIccProfile("srgb", { attach: false });
  }
  if (task.action === "poster") {
    await image.flatten({ background: POSTER_BACKGROUND }).jpeg({ quality: 80 }).toFile(task.to);
    return;
  }
  if (hasAlpha) {
    image.webp({ quality: 92, smartSubsample: true, effort: 1 });
  } else {
    image.jpeg({ quality: 92, chromaSubsampling: "4:4:4" });
  }
  if (task.action === "tiles") {
    if (task.row !== undefined) {
      const top = task.row * TILE_PIXELS;
      image.extract({ left: 0, top, width, height: Math.min(TILE_PIXELS, height - top) });
    }
    image.tile({ size: TILE_PIXELS, depth: "one" });
  }
  await image.toFile(task.to);
}

// Each thread has buffers of its own, and its time counts towards the limit.
sharp.concurrency(2);
sharp.cache(false);
await run(JSON.parse(process.argv[2] ?? "")).catch((error: Error) => {
  process.stderr.write(error.message);
  process.exitCode = DECODER_FAILED;
});

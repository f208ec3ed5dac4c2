import { createHash } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { CACHE } from "./cache.ts";
import { type Clip, loadFootage } from "./footage.ts";

/** Bundles a file of this folder with all that it imports. */
export function bundle(file: string): string {
  const entryPoints = [fileURLToPath(new URL(file, import.meta.url))];
  const options = { bundle: true, write: false, minify: true, platform: "node", format: "esm" } as const;
  return buildSync({ entryPoints, ...options }).outputFiles[0].text;
}

/** Where a benchmark keeps its files. Fingerprints are reused only while the code that takes them stays the same. */
export function cacheFolders(name: string) {
  const code = createHash("sha256").update(bundle("fingerprint.ts")).digest("hex").slice(0, 12);
  return { videos: join(CACHE, name), fingerprints: join(CACHE, name, code) };
}

export async function cachedFootage(clips: Clip[]) {
  const reels = [];
  // One at a time, since two clips can come from one package.
  for (const clip of clips) {
    reels.push(await loadFootage(clip, join(CACHE, "footage")));
  }
  return reels;
}

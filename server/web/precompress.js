import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";

/** The server sends these as they are, so that it never compresses at request time. */
export const precompress = {
  name: "precompress",
  writeBundle({ dir }, bundle) {
    for (const [name, output] of Object.entries(bundle).filter(([path]) => path.startsWith("assets/"))) {
      const content = output.code ?? output.source;
      writeFileSync(join(dir, `${name}.br`), brotliCompressSync(content));
      writeFileSync(join(dir, `${name}.gz`), gzipSync(content, { level: 9 }));
    }
  },
};

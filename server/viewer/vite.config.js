import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import react from "@vitejs/plugin-react";

/** The server sends these as they are, so that it never compresses at request time. */
const precompress = {
  name: "precompress",
  writeBundle({ dir }, bundle) {
    for (const [name, output] of Object.entries(bundle).filter(([path]) => path.startsWith("assets/"))) {
      const content = output.code ?? output.source;
      writeFileSync(join(dir, `${name}.br`), brotliCompressSync(content));
      writeFileSync(join(dir, `${name}.gz`), gzipSync(content, { level: 9 }));
    }
  },
};

export default {
  // Relative to each page's <base>, which the server sets to its sub-path.
  base: "./",
  logLevel: "warn",
  plugins: [react(), precompress],
  build: {
    outDir: "../dist/viewer",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: ["share.html", "home.html", "embed.html"].map((page) => join(import.meta.dirname, page)),
    },
  },
};

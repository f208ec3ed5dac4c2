// The web library is built by itself, so that none of its code ends up in a chunk of the share page's.
import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { buildSync } from "esbuild";
import { browserSupport, TARGETS } from "./browser-support/plugin.js";
import { precompress } from "./precompress.js";

const inWeb = (path) => join(import.meta.dirname, path);

/** Adds the manifest that makes it installable, and the service worker with the list of files to keep. */
const installable = {
  name: "installable",
  enforce: "post",
  generateBundle(_, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
    const icons = [192, 512].map((size) => {
      const icon = this.emitFile({
        type: "asset",
        name: `icon-${size}.png`,
        source: readFileSync(inWeb(`icon-${size}.png`)),
      });
      return {
        src: this.getFileName(icon),
        sizes: `${size}x${size}`,
        type: "image/png",
        purpose: "any maskable",
      };
    });
    const manifest = {
      name: "Reelpass",
      description: "Send a video for review",
      start_url: "app",
      scope: "app",
      display: "standalone",
      background_color: "#f7f7f9",
      icons,
      share_target: {
        action: "app/share",
        method: "POST",
        enctype: "multipart/form-data",
        params: { files: [{ name: "videos", accept: ["video/*", "image/*", "audio/*", "application/pdf"] }] },
      },
    };
    emit("app.webmanifest", JSON.stringify(manifest));
    const files = Object.keys(bundle).filter((name) => name.startsWith("assets/"));
    const define = { BUILD: JSON.stringify({ id: hash("sha256", files.join()).slice(0, 12), files }) };
    const options = {
      entryPoints: [inWeb("worker/app-worker.ts")],
      bundle: true,
      minify: true,
      target: TARGETS,
      write: false,
      define,
    };
    emit("app-worker.js", buildSync(options).outputFiles[0].text);
  },
};

export default {
  // The page lies directly below the server's sub-path.
  base: "./",
  logLevel: "warn",
  plugins: [react(), installable, browserSupport, precompress],
  build: {
    outDir: "../dist/web",
    emptyOutDir: false,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: inWeb("app.html") },
  },
};

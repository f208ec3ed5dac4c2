import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { buildSync } from "esbuild";
import { browserSupport, TARGETS } from "./browser-support/plugin.js";
import { precompress } from "./precompress.js";

const inWeb = (path) => join(import.meta.dirname, path);

/** Puts boot.ts inside the share page, telling it the names of the files that hold the rest. */
const inlineBoot = {
  name: "inline-boot",
  transformIndexHtml: {
    order: "post",
    handler(_, { filename, bundle }) {
      if (!filename.endsWith("share.html")) {
        return [];
      }
      const entryOf = (path) =>
        Object.values(bundle).find(({ facadeModuleId }) => facadeModuleId?.endsWith(path));
      const app = entryOf("share/main.tsx");
      const chunks = [...app.imports.map((name) => bundle[name]), app];
      const scripts = chunks.map(({ fileName }) => fileName);
      const languages = Object.values(bundle).flatMap(({ facadeModuleId, fileName, imports }) => {
        const locale = /share\/messages\/([a-z]{2})\.ts$/.exec(facadeModuleId ?? "")?.[1];
        return locale ? [[locale, [fileName, ...imports.filter((name) => !scripts.includes(name))]]] : [];
      });
      const files = {
        entry: app.fileName,
        streamPlayer: entryOf("share/stream-player.ts").fileName,
        scripts,
        languages: Object.fromEntries(languages),
        styles: chunks.flatMap(({ viteMetadata }) => [...viteMetadata.importedCss]),
      };
      const options = {
        bundle: true,
        minify: true,
        target: TARGETS,
        write: false,
        define: { APP_FILES: JSON.stringify(files) },
      };
      const [boot] = buildSync({ entryPoints: [inWeb("src/share/boot.ts")], ...options }).outputFiles;
      return [{ tag: "script", children: boot.text.trim(), injectTo: "body" }];
    },
  },
};

/** Lists the entries that load a module at once, with no dynamic import on the way. */
function entriesOf(moduleId, context) {
  const reached = new Set([moduleId]);
  for (const id of reached) {
    for (const importer of context.getModuleInfo(id)?.importers ?? []) {
      reached.add(importer);
    }
  }
  return [...reached].filter((id) => context.getModuleInfo(id)?.isEntry);
}

/**
 * Keeps all that only the share page starts with in one script and one style sheet. Otherwise each part that is loaded
 * on demand would split off what it shares with the page, and add requests to every visit.
 */
const sharePageChunk = {
  debugName: "share page",
  includeDependenciesRecursively: false,
  name(moduleId, context) {
    const [entry, ...others] = entriesOf(moduleId, context);
    return entry?.endsWith("share/main.tsx") && entry !== moduleId && others.length === 0 ? "review" : null;
  },
};

export default {
  // Relative to each page's <base>, which the server sets to its sub-path.
  base: "./",
  logLevel: "warn",
  plugins: [react(), inlineBoot, browserSupport, precompress],
  build: {
    outDir: "../dist/web",
    // The web library's build writes there too.
    emptyOutDir: false,
    assetsInlineLimit: 0,
    // hls.js, which is fetched only when a stream is played.
    chunkSizeWarningLimit: 700,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: [
        "share.html",
        "home.html",
        "embed.html",
        "src/share/main.tsx",
        "src/share/stream-player.ts",
      ].map(inWeb),
      preserveEntrySignatures: "allow-extension",
      output: { codeSplitting: { groups: [sharePageChunk] } },
    },
  },
};

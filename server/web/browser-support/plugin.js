import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { checkScripts } from "./check-scripts.js";
import { checkStyles } from "./check-styles.js";
import { OLDEST_SAFARI } from "./compat-data.js";
import { HARMLESS } from "./harmless.js";

/** The browsers that syntax is lowered for. */
export const TARGETS = [`safari${OLDEST_SAFARI}`, `ios${OLDEST_SAFARI}`, "chrome111", "firefox120"];

const NOTICE = transformSync(readFileSync(join(import.meta.dirname, "old-browser.css")), {
  loader: "css",
  minify: true,
}).code.trim();

/** Matches Firefox from 115, the last release for older Windows and macOS. It runs the share page, but not the library. */
const FIREFOX_115 = "((-moz-appearance:none) and (animation-composition:add))";

const noticeFor = (page) =>
  page.endsWith("share.html") ? `@supports not ${FIREFOX_115}{${NOTICE}}` : NOTICE;

/** Returns a built file's scripts or styles, as pairs of a path and code. A page's are inline. */
function sourcesOf({ fileName, modules, source }, extension, tag) {
  if (modules) {
    return extension === ".js" ? Object.entries(modules).map(([path, { code }]) => [path, code ?? ""]) : [];
  }
  if (fileName.endsWith(".html")) {
    const inline = String(source).matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, "gs"));
    return Array.from(inline, ([, code]) => [fileName, code]);
  }
  return fileName.endsWith(extension) ? [[fileName, String(source)]] : [];
}

const isHarmless = ({ path, feature }) =>
  HARMLESS.some((each) => each.feature === feature && path.replaceAll("\\", "/").includes(each.path ?? ""));

/**
 * Lowers syntax for the oldest supported browsers, fails the build if it uses anything else that Safari lacks,
 * and adds the notice for older browsers to each page. Must follow the plugins that add scripts.
 */
export const browserSupport = {
  name: "browser-support",
  enforce: "post",
  config: () => ({ build: { target: TARGETS } }),
  transformIndexHtml: {
    order: "post",
    // The embed page is only ever a frame inside one of the others.
    handler: (_, { filename }) =>
      filename.endsWith("embed.html")
        ? []
        : [{ tag: "style", children: noticeFor(filename), injectTo: "head" }],
  },
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      const files = Object.values(bundle);
      const problems = [
        ...checkScripts(files.flatMap((file) => sourcesOf(file, ".js", "script"))),
        ...files.flatMap((file) => sourcesOf(file, ".css", "style")).flatMap((each) => checkStyles(...each)),
      ].filter((problem) => !isHarmless(problem));
      if (problems.length > 0) {
        this.error(
          [
            `Safari ${OLDEST_SAFARI} lacks:`,
            ...problems.map(({ path, feature }) => `  ${feature} in ${path}`),
            "Do without it, test for it in the same file, or explain it in server/web/browser-support/harmless.js.",
          ].join("\n"),
        );
      }
    },
  },
};

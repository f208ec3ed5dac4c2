import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { checkScripts } from "./check-scripts.js";
import { checkStyles } from "./check-styles.js";
import { browserSupport } from "./plugin.js";

const featuresOf = (problems) => problems.map(({ feature }) => feature);
const inScripts = (...codes) => featuresOf(checkScripts(codes.map((code) => ["file.js", code])));

it.each([
  ["Promise.withResolvers()", "Promise.withResolvers"],
  ["URL.parse(text)?.host", "URL.parse"],
  ["texts.map(URL.canParse)", "URL.canParse"],
  ["globalThis.Map.groupBy(items, keyOf)", "Map.groupBy"],
  ["AbortSignal.any(signals)", "AbortSignal.any"],
  ["await navigator.storage.getDirectory(); file.createWritable()", ".createWritable()"],
  ["element.showPopover()", ".showPopover()"],
  ["first.isSubsetOf(second)", ".isSubsetOf()"],
  ["new Intl.Locale(tag).getTextInfo()", ".getTextInfo()"],
  ["requestIdleCallback(work)", "requestIdleCallback"],
  ["window.requestIdleCallback(work)", "window.requestIdleCallback"],
  ["new ManagedMediaSource()", "ManagedMediaSource"],
  ["map.values().filter(Boolean)", "Iterator.prototype.filter"],
  ['jsx("span", { popover: "auto" })', "<span popover>"],
  ["/[\\p{L}--a]/v", "a regular expression with the v flag or a modifier"],
  ['new RegExp("(?i:a)b")', "a regular expression with the v flag or a modifier"],
])("finds %s", (code, feature) => {
  expect(inScripts(code)).toEqual([feature]);
});

it.each([
  "items.toSorted().findLast(Boolean); text.toWellFormed(); AbortSignal.timeout(1); /(?<=a)(?:b)/u",
  "Object.values(record).filter(Boolean); CSS.escape(name); new Intl.Locale(tag).maximize()",
  "URL.parse?.(text)",
  'typeof requestIdleCallback === "function" && requestIdleCallback(work)',
  'if ("showPopover" in element) element.showPopover()',
  "Promise.withResolvers ? Promise.withResolvers() : fallback()",
  "function wait(scheduler) { scheduler.run() }",
  'jsx("input", { capture: "environment" })',
])("allows %s", (code) => {
  expect(inScripts(code)).toEqual([]);
});

it("allows a method that the bundle defines, but no test that is made in another module", () => {
  expect(inScripts("class Shape { isSubsetOf() {} }", "shape.isSubsetOf(other)")).toEqual([]);
  expect(inScripts("URL.parse?.(text)", "URL.parse(text)")).toEqual(["URL.parse"]);
});

it.each([
  ["a{color:red;text-wrap:balance}", ["text-wrap"]],
  ["a{color:light-dark(red,blue)}", ["light-dark()"]],
  ["@media (width<9px){a:popover-open{top:0}}", [":popover-open"]],
  ["@starting-style{a{top:0}}", ["@starting-style"]],
  ["a{backdrop-filter:none}", ["backdrop-filter"]],
  ["a{-webkit-backdrop-filter:none;backdrop-filter:none}", []],
  ["@supports (text-wrap:balance){a{text-wrap:balance}}", []],
  ['a:has(b):hover{cursor:pointer;height:100dvh;content:"a;text-wrap:b"}', []],
])("checks the style sheet %s", (css, features) => {
  expect(featuresOf(checkStyles("file.css", css))).toEqual(features);
});

it("fails a build, naming each feature and its file", async () => {
  const root = await mkdtemp(join(tmpdir(), "reelpass-build-"));
  onTestFinished(() => rm(root, { recursive: true }));
  const files = {
    "index.html": '<script type="module" src="./main.js"></script><script>Map.groupBy([], String)</script>',
    "main.js": 'import "./library.js"; import "./main.css"; console.log(Promise.withResolvers());',
    "library.js": "console.log(URL.parse(location.hash));",
    "main.css": "a { text-wrap: balance }",
  };
  for (const [name, content] of Object.entries(files)) {
    await writeFile(join(root, name), content);
  }
  const options = { root, configFile: false, logLevel: "silent", plugins: [browserSupport] };
  const { message } = await build(options).catch((error) => error);
  expect(message).toMatch(/Promise\.withResolvers in \S+main\.js/);
  expect(message).toMatch(/URL\.parse in \S+library\.js/);
  expect(message).toMatch(/Map\.groupBy in index\.html/);
  expect(message).toMatch(/text-wrap in \S+\.css/);
});

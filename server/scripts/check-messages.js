// Fails the build if a language lacks a message. The bundlers do not check types, so the types alone cannot.
import { join } from "node:path";
import { build } from "esbuild";
import { packageFolder } from "./bundle.js";

/** Each has one file for each language, such as `de.ts`, which exports its messages as `de`. */
const CATALOGUES = [
  "../ui/src/messages",
  "../ui/src/together/messages",
  "web/src/share/messages",
  "web/src/share/sending/messages",
  "src/platform/messages",
].map((path) => join(packageFolder, path));

async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Lists the paths of the English messages that a translation lacks, leaves empty or gives another type. */
function findMissing(english, translated, path) {
  if (typeof english === "object") {
    return Object.keys(english).flatMap((key) =>
      findMissing(english[key], translated?.[key], [...path, key]),
    );
  }
  return typeof translated === typeof english && translated !== "" ? [] : [path.join(".")];
}

export async function checkMessages(folders = CATALOGUES) {
  const { LOCALES } = await importSource(join(packageFolder, "../shared/src/locale.ts"));
  const problems = [];
  for (const folder of folders) {
    const { en } = await importSource(join(folder, "en.ts"));
    for (const locale of Object.keys(LOCALES)) {
      const file = join(folder, `${locale}.ts`);
      const missing = findMissing(en, (await importSource(file))[locale], []);
      problems.push(...missing.map((path) => `  ${file}: ${path}`));
    }
  }
  if (problems.length > 0) {
    throw new Error(["Messages are missing:", ...problems].join("\n"));
  }
}

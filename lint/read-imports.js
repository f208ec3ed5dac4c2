import { readdirSync, readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { parse } from "@babel/parser";

const SOURCE = /\.[cm]?[jt]sx?$/;
const TEST = /\.test\.tsx?$|^server\/src\/testing\//;

/** The source files under a folder, without the tests. Paths have forward slashes on every system. */
export function sourceFilesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((file) => SOURCE.test(file) && !TEST.test(file))
    .sort();
}

/** Covers `import`, `export … from`, `import()` and `typeof import()`. */
function specifiersIn(node) {
  if (typeof node !== "object" || node === null) {
    return [];
  }
  const source = node.type === "TSImportType" ? node.argument : node.source;
  return source?.type === "StringLiteral" ? [source.value] : Object.values(node).flatMap(specifiersIn);
}

/** The paths in this repository that a file imports. Other people's packages are left out. */
export function importsOf(file) {
  const { program } = parse(readFileSync(file, "utf8"), {
    sourceType: "module",
    createImportExpressions: true,
    plugins: [["typescript", { dts: file.endsWith(".d.ts") }], ...(file.endsWith("x") ? ["jsx"] : [])],
  });
  return specifiersIn(program).flatMap((specifier) => {
    if (specifier.startsWith(".")) {
      return [posix.join(posix.dirname(file), specifier)];
    }
    const [, workspace, path = "index"] = /^@reelpass\/([^/]+)(?:\/(.+))?/.exec(specifier) ?? [];
    return workspace ? [`${workspace}/src/${path}`] : [];
  });
}

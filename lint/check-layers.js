// Checks the tree in the working directory against layers.js, and for circles between folders.
// Biome finds the circles between files.
import { posix } from "node:path";
import { FOR_RECIPIENTS, PARTS } from "./layers.js";
import { importsOf, sourceFilesIn } from "./read-imports.js";

const TABLE = "lint/layers.js";

const places = new Map(
  Object.entries(PARTS).flatMap(([part, { layers }]) =>
    Object.entries(layers).flatMap(([layer, folders], depth) =>
      folders.split(" ").map((folder) => [posix.join(part, folder), { part, layer, depth }]),
    ),
  ),
);

/** The folder that decides a file's layer: the first below its part. */
function areaOf(file) {
  const part = Object.keys(PARTS).find((each) => file.startsWith(`${each}/`)) ?? "";
  const [first, ...rest] = posix.relative(part, file).split("/");
  return rest.length > 0 ? posix.join(part, first) : part;
}

/** Why the import is not allowed, if it is not. */
function layerProblem({ file, target }) {
  const from = places.get(areaOf(file));
  const to = places.get(areaOf(target));
  if (!from) {
    // The folder itself is reported, once.
    return undefined;
  }
  if (!to) {
    return `Import from outside the layers: ${file} imports ${target}, whose folder is not in ${TABLE}.`;
  }
  if (from.part !== to.part && !PARTS[from.part].uses.includes(to.part)) {
    return `Upward import: ${file} imports ${target}, but ${from.part} may not use ${to.part}.`;
  }
  const isForRecipients = ({ part, layer }) => part === "shared/src" || FOR_RECIPIENTS[part]?.includes(layer);
  if (isForRecipients(from) && !isForRecipients(to)) {
    return `Upward import: ${file} imports ${target}, which the share page must not load.`;
  }
  if (from.part === to.part && to.depth < from.depth) {
    return `Upward import: ${file} (${from.layer}) imports ${target} (${to.layer}).`;
  }
  return undefined;
}

/** At least one circle from each tangle of folders, as the imports that make it. */
function folderCircles(imports) {
  const edges = new Map();
  for (const edge of imports) {
    const [from, to] = [edge.file, edge.target].map(posix.dirname);
    if (from !== to) {
      edges.set(from, (edges.get(from) ?? new Map()).set(to, edge));
    }
  }
  const circles = [];
  const visited = new Set();
  function visit(folder, trail) {
    const start = trail.findIndex(({ file }) => posix.dirname(file) === folder);
    if (start >= 0) {
      circles.push(trail.slice(start));
    } else if (!visited.has(folder)) {
      visited.add(folder);
      for (const [next, edge] of edges.get(folder) ?? []) {
        visit(next, [...trail, edge]);
      }
    }
  }
  for (const folder of edges.keys()) {
    visit(folder, []);
  }
  return circles;
}

function describeCircle(circle) {
  const folders = [...circle, circle[0]].map(({ file }) => posix.dirname(file));
  const steps = circle.map(({ file, target }) => `  ${file} imports ${target}`);
  return [`Folder circle: ${folders.join(" → ")}`, ...steps].join("\n");
}

const files = Object.keys(PARTS).flatMap(sourceFilesIn);
const imports = files
  .flatMap((file) => importsOf(file).map((target) => ({ file, target })))
  // Any layer may read the product's version.
  .filter(({ target }) => target !== "package.json");
const problems = [
  ...[...new Set(files.map(areaOf))]
    .filter((folder) => !places.has(folder))
    .map((folder) => `Folder without a layer: add ${folder} to ${TABLE}.`),
  ...imports.flatMap((edge) => layerProblem(edge) ?? []),
  ...folderCircles(imports).map(describeCircle),
];
if (problems.length > 0) {
  console.error(`${problems.join("\n")}\n\nImports must point down the layers in ${TABLE}, with no circles.`);
  process.exitCode = 1;
}

import { fileURLToPath } from "node:url";

/** Tests load this module from its source. In the product it is part of a bundle in the built folder. */
const DIST = new URL(import.meta.url.endsWith(".ts") ? "../../../dist/" : "./", import.meta.url);

export function distPath(name: string): string {
  return fileURLToPath(new URL(name, DIST));
}

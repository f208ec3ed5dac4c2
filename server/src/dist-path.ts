import { fileURLToPath } from "node:url";

/** A built file. This module and the bundle that holds it are both one folder below the package. */
export function distPath(name: string): string {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}

import { access, constants, stat } from "node:fs/promises";
import { basename, delimiter, resolve } from "node:path";

export interface Program {
  path: string;
  /** Changes when the file is replaced or rewritten. */
  identity: string;
}

/** Finds an executable by its path, or by its name on `PATH`, without running it. */
export async function findProgram(name: string): Promise<Program | undefined> {
  const folders = basename(name) === name ? (process.env.PATH ?? "").split(delimiter).filter(Boolean) : ["."];
  const suffixes = process.platform === "win32" ? [".exe", ""] : [""];
  for (const path of folders.flatMap((folder) => suffixes.map((suffix) => resolve(folder, name + suffix)))) {
    try {
      await access(path, constants.X_OK);
      const file = await stat(path);
      if (file.isFile()) {
        return { path, identity: [path, file.ino, file.size, file.mtimeMs, file.ctimeMs].join(" ") };
      }
    } catch {
      // A shell also skips what is missing or cannot be run.
    }
  }
  return undefined;
}

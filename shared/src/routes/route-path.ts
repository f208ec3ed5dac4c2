// Builds URLs from the table's own patterns, so that a path that the table lacks fails the type check.

import { MEDIA_FOLDERS } from "./media-folders.ts";
import type { MediaFile } from "./playback.ts";
import type { ParamOf, RouteKey } from "./table.ts";

type Params<Pattern extends string> = [ParamOf<Pattern>] extends [never]
  ? []
  : [params: Record<ParamOf<Pattern>, string>];

function fill(pattern: string, params: Record<string, string> = {}): string {
  return pattern.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? ""));
}

/** Returns a route's path, below the API prefix. */
export function routePath<Key extends RouteKey>(key: Key, ...[params]: Params<Key>): string {
  return fill(key.slice(key.indexOf("/")), params);
}

/** Returns a media folder's path, below the API prefix. */
export function folderPath<Folder extends keyof typeof MEDIA_FOLDERS>(
  folder: Folder,
  params: Record<ParamOf<(typeof MEDIA_FOLDERS)[Folder]>, string>,
): string {
  return fill(MEDIA_FOLDERS[folder], params);
}

export function fileUrl<File extends MediaFile>(
  folderUrl: string,
  file: File,
  ...[params]: Params<`/${File}`>
): string {
  return `${folderUrl}/${fill(file, params)}`;
}

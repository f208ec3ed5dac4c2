import { cleanTitle, sourceKeyOf } from "../../capture/identity.ts";
import type { Shareable } from "../../store/videos.ts";
import { takeFile } from "./file-button.tsx";

export type LocalFile = Shareable & { sourceKey: string };

export async function toShareable(file: File): Promise<LocalFile> {
  return {
    title: cleanTitle(file.name.replace(/\.\w{1,4}$/, "")),
    sourceKey: await sourceKeyOf(`${file.name} ${file.size} ${file.lastModified}`),
    source: await takeFile(file),
  };
}

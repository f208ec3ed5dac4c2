import type { Kind } from "@reelpass/shared/kinds";
import type { IconName } from "./icon.tsx";

export const KIND_ICONS: Record<Kind, IconName> = {
  video: "film",
  audio: "sound",
  image: "image",
  document: "file",
};

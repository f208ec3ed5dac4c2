import { type Kind, traitsOf } from "@reelpass/shared/kinds";
import { Icon, type IconName } from "../kit/icon.tsx";
import { KIND_ICONS } from "../kit/kind-icons.ts";

export interface PosterProps {
  url?: string | null;
  kind?: Kind;
  /** Shown while there is no picture. By default, the kind's. */
  icon?: IconName;
}

/** A poster, or an icon in its place. */
export function PosterFace({
  url,
  kind = "video",
  icon = KIND_ICONS[kind],
  onError,
}: PosterProps & { onError(): void }) {
  // A still or a page is not cropped, since it can have any shape.
  const className = traitsOf(kind).hasTime ? "poster" : "poster is-whole";
  return url ? (
    <img className={className} src={url} alt="" onError={onError} />
  ) : (
    <span className="poster">
      <Icon name={icon} />
    </span>
  );
}

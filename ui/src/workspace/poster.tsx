import type { Video } from "@reelpass/client/store/database.ts";
import { readPoster } from "@reelpass/client/store/posters.ts";
import { type Kind, traitsOf } from "@reelpass/shared/kinds";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { Icon, type IconName } from "../kit/icon.tsx";
import { KIND_ICONS } from "../kit/kind-icons.ts";

interface PosterProps {
  url?: string | null;
  kind?: Kind;
  /** Shown while there is no picture. By default, the kind's. */
  icon?: IconName;
}

export function PosterImage({ url, kind = "video", icon = KIND_ICONS[kind] }: PosterProps) {
  // A still or a page is not cropped, since it can have any shape.
  const className = traitsOf(kind).hasTime ? "poster" : "poster is-whole";
  const [failedUrl, setFailedUrl] = useState<string>();
  return url && url !== failedUrl ? (
    <img className={className} src={url} alt="" onError={() => setFailedUrl(url)} />
  ) : (
    <span className="poster">
      <Icon name={icon} />
    </span>
  );
}

export function usePosterUrl(video: Video | undefined): string | undefined {
  const videoId = video?.id ?? "";
  const image = useLiveQuery(async () => readPoster(videoId), [videoId]);
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const address = image && URL.createObjectURL(image);
    setUrl(address);
    return () => URL.revokeObjectURL(address ?? "");
  }, [image]);
  return url;
}

export function Poster({ video }: { video: Video }) {
  return <PosterImage url={usePosterUrl(video)} kind={video.facts.media?.mediaKind} />;
}

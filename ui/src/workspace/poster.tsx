import type { Video } from "@reelpass/client/store/database.ts";
import { readPoster } from "@reelpass/client/store/posters.ts";
import type { Kind } from "@reelpass/shared/kinds";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { Icon, type IconName } from "../kit/icon.tsx";

export const KIND_ICONS: Record<Kind, IconName> = {
  video: "film",
  audio: "sound",
  image: "image",
  document: "file",
};

export function PosterImage({ url, icon = "film" }: { url?: string | null; icon?: IconName }) {
  const [failedUrl, setFailedUrl] = useState<string>();
  return url && url !== failedUrl ? (
    <img className="poster" src={url} alt="" onError={() => setFailedUrl(url)} />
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
  return <PosterImage url={usePosterUrl(video)} icon={KIND_ICONS[video.facts.media?.mediaKind ?? "video"]} />;
}

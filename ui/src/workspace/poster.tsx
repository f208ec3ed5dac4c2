import type { Video } from "@reelpass/client/store/database.ts";
import { readPoster } from "@reelpass/client/store/posters.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { PosterFace, type PosterProps } from "./poster-face.tsx";

export function PosterImage({ url, ...poster }: PosterProps) {
  const [failedUrl, setFailedUrl] = useState<string | null>();
  return <PosterFace url={url === failedUrl ? null : url} onError={() => setFailedUrl(url)} {...poster} />;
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

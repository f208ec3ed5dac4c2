import { useEffect, useState } from "react";
import { words } from "../messages/words.ts";

export function LoadErrorNotice({
  video,
  text = words.status.videoFailed,
}: {
  video: HTMLVideoElement;
  text?: string;
}) {
  const [isStuck, setIsStuck] = useState(false);
  useEffect(() => {
    const ended = new AbortController();
    video.addEventListener("retry", () => setIsStuck(true), { signal: ended.signal });
    video.addEventListener("loadeddata", () => setIsStuck(false), { signal: ended.signal });
    return () => ended.abort();
  }, [video]);
  return (
    isStuck && (
      <p className="notice player-load-error" role="alert">
        {text}
      </p>
    )
  );
}

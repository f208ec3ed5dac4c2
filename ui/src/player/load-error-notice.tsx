import { useEffect, useState } from "react";

export function LoadErrorNotice({ video }: { video: HTMLVideoElement }) {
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
        The video is not loading. This page keeps trying. If your connection is fine, reload it or try another
        browser.
      </p>
    )
  );
}

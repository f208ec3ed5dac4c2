import { createContext, useContext, useEffect } from "react";
import { useNow } from "../use-now.ts";
import "./watermark.css";

const TILES = 6;

/** The address to lay over every picture below, if there is one. */
export const WatermarkContext = createContext<string | null>(null);

function Marks({ email }: { email: string }) {
  const time = new Date(useNow(1000)).toISOString().slice(0, 19).replace("T", " ");
  return (
    <div className="watermark" aria-hidden>
      {Array.from({ length: TILES }, (_, tile) => (
        <span key={tile}>
          {email}
          <br />
          {time} UTC
        </span>
      ))}
    </div>
  );
}

/** Overlays the viewer's address, and disables picture-in-picture and casting, which would show the bare video. */
export function Watermark({ videos }: { videos: (HTMLVideoElement | undefined)[] }) {
  const email = useContext(WatermarkContext);
  useEffect(() => {
    for (const video of videos) {
      Object.assign(video ?? {}, {
        disablePictureInPicture: email !== null,
        disableRemotePlayback: email !== null || video?.disableRemotePlayback,
      });
    }
  });
  return email && <Marks email={email} />;
}

import { createContext, useContext, useEffect } from "react";
import { useNow } from "../use-now.ts";
import "./watermark.css";

/** As in watermark.css. */
export const WATERMARK_GRID = { columns: 2, rows: 3 };

export const watermarkTime = (now: number) =>
  `${new Date(now).toISOString().slice(0, 19).replace("T", " ")} UTC`;

/** The address to lay over every picture below, if there is one. */
export const WatermarkContext = createContext<string | null>(null);

function Marks({ email }: { email: string }) {
  const time = watermarkTime(useNow(1000));
  return (
    <div className="watermark" aria-hidden>
      {Array.from({ length: WATERMARK_GRID.columns * WATERMARK_GRID.rows }, (_, tile) => (
        <span key={tile}>
          {email}
          <br />
          {time}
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

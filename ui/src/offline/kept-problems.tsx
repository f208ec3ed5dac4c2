import type { KeptStatus } from "@reelpass/client/kept/status.ts";
import type { KeptProblem } from "@reelpass/client/store/kept-types.ts";
import { formatCount } from "@reelpass/shared/format";
import { Button } from "../kit/button.tsx";

/** What happened to some videos, and what to do about it. Each video's own row has the details. */
const ADVICE: Partial<Record<KeptProblem["reason"], (videos: string) => string>> = {
  noRoom: (videos) =>
    `There is no room for ${videos}. Remove something here, choose the smaller copy, or free space on this device.`,
  gaveWay: (videos) =>
    `Unsent work needed the room of ${videos}. Let it finish uploading, or free space on this device.`,
  evicted: (videos) =>
    `The browser cleared ${videos} to free space. Stay online to download again, and free space on this device.`,
  copyFailed: (videos) =>
    `The server could not make a smaller copy of ${videos}. Try again, or choose full quality.`,
  error: (videos) => `The download of ${videos} failed, and is retried automatically.`,
};

/** One notice for each kind of problem among the kept videos. */
export function KeptProblems({
  videos,
  onRetry,
}: {
  videos: KeptStatus[];
  onRetry(videoIds: string[]): void;
}) {
  return Object.entries(ADVICE).map(([reason, advise]) => {
    const ids = [
      ...new Set(videos.filter(({ problem }) => problem?.reason === reason).map(({ videoId }) => videoId)),
    ];
    return (
      ids.length > 0 && (
        <div key={reason} className="notice row">
          <p className="grow" role="alert">
            {advise(formatCount(ids.length, "video"))}
          </p>
          <Button onClick={() => onRetry(ids)}>Try again</Button>
        </div>
      )
    );
  });
}

import type { UnsentVideo } from "@reelpass/client/store/database.ts";
import { listAllUnsent, readUnsent } from "@reelpass/client/store/unsent-videos.ts";
import { formatBytes } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { saveFile } from "../save-file.ts";

function describeCopy({ isWhole }: UnsentVideo, size: number): string {
  if (size === 0) {
    return "None of it had reached this device";
  }
  return isWhole ? formatBytes(size) : `Only the first ${formatBytes(size)}`;
}

function UnsentRow({ video }: { video: UnsentVideo }) {
  const { run, isBusy, error } = useAction();
  const [size, setSize] = useState<number>();
  useEffect(() => void run(async () => setSize((await readUnsent(video)).size)), [video.id]);

  async function save(): Promise<void> {
    const file = await readUnsent(video);
    saveFile(file.name, file.type, file);
  }

  return (
    <li className="row">
      <div className="grow">
        <bdi>{video.title}</bdi>
        <p className="muted small">{size !== undefined && describeCopy(video, size)}</p>
        {error}
      </div>
      {size !== 0 && (
        <Button aria-label={`Save ${video.title}`} disabled={isBusy} onClick={() => run(save)}>
          Save
        </Button>
      )}
    </li>
  );
}

export function UnsentVideos({ videos }: { videos: UnsentVideo[] }) {
  return (
    <ul className="plain-list stack tight unsent-videos" aria-label="Unsent videos">
      {videos.map((video) => (
        <UnsentRow key={video.id} video={video} />
      ))}
    </ul>
  );
}

/** Offers to save unsent videos, in a dialog that is about to clear this device. */
export function SaveBeforeClearing() {
  const videos = useLiveQuery(listAllUnsent, [], []);
  return videos.length > 0 && <UnsentVideos videos={videos} />;
}

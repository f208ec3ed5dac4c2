import type { KeptStatus } from "@reelpass/client/kept/status.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import { traitsOf } from "@reelpass/shared/kinds";
import { Button } from "../kit/button.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { useKeeping } from "./keeping.tsx";
import { useKeptStatus } from "./use-kept-status.ts";

interface PlaceholderProps {
  video: Video;
  versions: Video[];
  onVersion(videoId: string): void;
}

function whyMissing(status: KeptStatus | undefined): string {
  switch (status?.problem?.reason) {
    case "gaveWay":
      return "was removed from this device to make room for unsent work";
    case "evicted":
      return "was cleared from this device by the browser";
    default:
      return status ? "has not been downloaded yet" : "is not kept offline";
  }
}

/** Stands in for a member's player, and says what it is waiting for. Offline, points to a version that is kept. */
export function VideoPlaceholder({ video, versions, onVersion }: PlaceholderProps) {
  const { noun, hasTime } = traitsOf(video.facts.media?.mediaKind);
  const awaited = waitingFor(useWorkspace().team);
  const { hasChoices } = useKeeping();
  const kept = useKeptStatus(video.id, versions);
  const { own, other } = kept ?? {};
  const mayBeKept = hasChoices && (!kept || own?.isPlayable);
  const subject = versions.length > 1 ? "This version" : `This ${noun}`;
  return (
    <div className="stack">
      <TransferStatus video={video} />
      {awaited && !mayBeKept ? (
        <>
          {kept && (
            <p>
              <strong>{`${subject} ${whyMissing(own)}.`}</strong>
            </p>
          )}
          <p>
            The {noun} {hasTime ? "plays" : "opens"} when {awaited}. Its comments are here, and what you write
            is sent then.
          </p>
          {other && (
            <Button icon="offline" onClick={() => onVersion(other.videoId)}>
              Open version {other.version}, which is kept
            </Button>
          )}
        </>
      ) : (
        video.facts.media?.status === "ready" && <progress aria-label={`Opening the ${noun}`} />
      )}
    </div>
  );
}

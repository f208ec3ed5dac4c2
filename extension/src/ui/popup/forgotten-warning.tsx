import type { Video } from "@reelpass/client/store/database.ts";
import { ForgottenSummary } from "@reelpass/ui/rounds/forgotten-note.tsx";
import { useRound } from "@reelpass/ui/rounds/use-round.ts";

/** Warns of the open comments on pictures that did not change in this version. The side panel lists them. */
export default function ForgottenWarning({ video, versions }: { video: Video; versions: Video[] }) {
  return <ForgottenSummary threads={useRound(video, versions).threads ?? []} />;
}

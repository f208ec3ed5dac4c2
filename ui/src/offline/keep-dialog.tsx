import { keepOffline, readOwnChoices } from "@reelpass/client/kept/choices.ts";
import { estimateKept } from "@reelpass/client/kept/estimate.ts";
import { askForPersistentStorage, readRoom } from "@reelpass/client/kept/room.ts";
import type { KeptTarget } from "@reelpass/client/store/kept-types.ts";
import { readVideo } from "@reelpass/client/store/videos.ts";
import type { OfflineQuality } from "@reelpass/shared/offline";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { showToast } from "../kit/toast.tsx";
import { useLoaded } from "../workspace/use-server-value.tsx";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { KeepOffer, MOST_NAMED, type Offer, suggestQuality } from "./keep-offer.tsx";

async function loadOffer(teamId: string, targets: KeptTarget[]): Promise<Offer> {
  const [estimate, room] = await Promise.all([estimateKept(targets), readRoom()]);
  const named = estimate.unavailable.slice(0, MOST_NAMED).map(async ({ videoId }) => {
    return (await readVideo(teamId, videoId))?.value?.title ?? "";
  });
  return { ...estimate, freeBytes: room?.freeBytes, unavailableTitles: await Promise.all(named) };
}

interface KeepDialogProps {
  targets: KeptTarget[];
  name: string;
  onClose(): void;
}

/** Says how much room something takes, and keeps it at the chosen quality. */
export function KeepDialog({ targets, name, onClose }: KeepDialogProps) {
  const { team } = useWorkspace();
  const awaited = waitingFor(team);
  const [first] = targets;
  const { value: offer, placeholder } = useLoaded(awaited ? undefined : team.id, (teamId) =>
    loadOffer(teamId, targets),
  );
  const before = useLiveQuery(async () => first && (await readOwnChoices(first))[0]?.quality, [first]);
  const [picked, setPicked] = useState<OfflineQuality>();
  const quality = picked ?? before ?? suggestQuality(offer);

  async function keep(): Promise<void> {
    // Not awaited, since Firefox asks the user. The Offline page says so if it is refused.
    askForPersistentStorage().catch((error) => console.warn("Persistent storage was not granted", error));
    await keepOffline(targets, quality);
    showToast({
      message: awaited
        ? `Keeping ${name} offline. The download starts when ${awaited}.`
        : `Keeping ${name} offline. Follow its progress under Offline.`,
    });
  }

  return (
    <FormDialog title={`Keep ${name} offline`} action="Keep offline" onSubmit={keep} onClose={onClose}>
      <KeepOffer kind={first?.kind ?? "video"} {...{ offer, awaited, quality }} onQuality={setPicked} />
      {placeholder}
    </FormDialog>
  );
}

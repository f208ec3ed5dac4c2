import { readKeptChoices } from "@reelpass/client/kept/status.ts";
import { countWaitingChanges } from "@reelpass/client/store/database.ts";
import { signOut } from "@reelpass/client/store/session.ts";
import { readTeams } from "@reelpass/client/store/teams.ts";
import { listAllUnsent } from "@reelpass/client/store/unsent-videos.ts";
import { listWaitingFiles } from "@reelpass/client/store/waiting-files.ts";
import { formatCount } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { forgetAll } from "../remember.ts";
import { forgetAllFiles } from "../review/attachments/stored-files.ts";
import { UnsentFiles } from "../workspace/member-attachments.tsx";
import { SaveBeforeClearing } from "../workspace/unsent-videos.tsx";

async function keepsVideos(): Promise<boolean> {
  const choices = await Promise.all((await readTeams()).map(({ id }) => readKeptChoices(id)));
  return choices.flat().length > 0;
}

export function SignOutDialog({ onClose }: { onClose(): void }) {
  const unsynced = useLiveQuery(async () => {
    const counts = {
      change: await countWaitingChanges(),
      video: (await listAllUnsent()).length,
      file: (await listWaitingFiles()).length,
    };
    return Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? [formatCount(count, noun)] : []));
  });
  const files = useLiveQuery(listWaitingFiles, [], []);
  const hasCopies = useLiveQuery(keepsVideos);
  return (
    unsynced && (
      <FormDialog
        title="Sign out?"
        action="Sign out"
        isDangerous
        onSubmit={() => signOut().then(forgetAll).then(forgetAllFiles)}
        onClose={onClose}
      >
        {unsynced.length > 0 && (
          <p className="notice bad">
            Not yet on the server, and lost if you sign out now: {unsynced.join(" and ")}.
          </p>
        )}
        <SaveBeforeClearing />
        <UnsentFiles files={files} />
        <p>
          Everything is cleared from this device{hasCopies && ", including the videos kept offline"}. What has
          synced stays with the team.
        </p>
      </FormDialog>
    )
  );
}

export function SignOutButton({ label = "Sign out" }: { label?: string }) {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <>
      <Button onClick={() => setIsAsking(true)}>{label}</Button>
      {isAsking && <SignOutDialog onClose={() => setIsAsking(false)} />}
    </>
  );
}

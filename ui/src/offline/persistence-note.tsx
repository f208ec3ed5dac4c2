import { askForPersistentStorage, isStoragePersistent } from "@reelpass/client/kept/room.ts";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { useLoaded } from "../workspace/use-server-value.tsx";

/** Warns that the browser may clear the copies, unless it has promised not to. */
export function PersistenceNote() {
  const { value: isPersistent, reload } = useLoaded("persistence", isStoragePersistent);
  const [wasAsked, setWasAsked] = useState(false);
  const { run, error } = useAction();
  async function ask(): Promise<void> {
    await askForPersistentStorage();
    await reload();
    setWasAsked(true);
  }
  return (
    isPersistent === false && (
      <div className="kept-persistence card row wrap">
        <div className="grow" role="status">
          <p>The browser may clear these copies if the disk runs low, or if you stay away for a while.</p>
          {wasAsked && (
            <p className="muted small">
              It declined to protect them. Browsers usually agree once the library is installed or added to
              the home screen, at an https address and outside a private window.
            </p>
          )}
          {error}
        </div>
        <Button onClick={() => run(ask)}>Ask to protect them</Button>
      </div>
    )
  );
}

import { readKeptChoices } from "@reelpass/client/kept/status.ts";
import type { KeptTarget } from "@reelpass/client/store/kept-types.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { createContext, type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import { Workspace } from "../workspace/workspace.ts";
import { KeepDialog } from "./keep-dialog.tsx";

interface Keeping {
  /** Whether this device keeps anything of the current team. Until it does, cards read nothing. */
  hasChoices: boolean;
  /** Opens the dialog that keeps these. `name` is what its title calls them. */
  ask(targets: KeptTarget[], name: string): void;
}

const Context = createContext<Keeping>({ hasChoices: false, ask() {} });

export const useKeeping = () => useContext(Context);

/** Holds the "Keep offline" dialog, which must outlive the menu and the card that it was opened from. */
export function KeepingProvider({ children }: { children: ReactNode }) {
  const teamId = useContext(Workspace)?.team.id;
  const hasChoices = useLiveQuery(
    async () => teamId !== undefined && (await readKeptChoices(teamId)).length > 0,
    [teamId],
    false,
  );
  const [asked, setAsked] = useState<{ targets: KeptTarget[]; name: string }>();
  const keeping = useMemo(
    (): Keeping => ({ hasChoices, ask: (targets, name) => setAsked({ targets, name }) }),
    [hasChoices],
  );
  useEffect(() => {
    const close = () => setAsked(undefined);
    addEventListener("hashchange", close);
    return () => removeEventListener("hashchange", close);
  }, []);
  return (
    <Context value={keeping}>
      {children}
      {asked && asked.targets[0]?.teamId === teamId && (
        <KeepDialog {...asked} onClose={() => setAsked(undefined)} />
      )}
    </Context>
  );
}

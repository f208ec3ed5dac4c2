import { type Preview, previewChange } from "@reelpass/client/store/sharing.ts";
import type { SharingChange } from "@reelpass/shared/sharing/plan-change";
import { useLiveQuery } from "dexie-react-hooks";
import { describeEffects } from "./describe-effects.ts";

/** Previews a change, and updates the preview as the team's data changes. */
export function usePreview(teamId: string, change: SharingChange | undefined): Preview | undefined {
  return useLiveQuery(async () => change && previewChange(teamId, change), [teamId, JSON.stringify(change)]);
}

/** Says what a change would do to the links that have been sent. */
export function LinkEffects({ teamId, change }: { teamId: string; change: SharingChange }) {
  const preview = usePreview(teamId, change);
  return (
    <div className={`link-effects small ${preview?.effects.length ? "notice" : "muted"}`} aria-live="polite">
      {preview && describeEffects(preview).map((sentence) => <p key={sentence}>{sentence}</p>)}
      {preview?.effects.length === 0 && <p>No open link will change.</p>}
    </div>
  );
}

/** A placeholder id for previewing a version that has no record yet. */
export const NEW_VERSION_ID = "new";

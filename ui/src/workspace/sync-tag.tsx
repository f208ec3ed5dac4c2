import type { SyncState } from "@reelpass/client/store/sync-summary.ts";

const TONES: Record<string, string> = {
  attention: "bad",
  recording: "bad",
  offline: "warn",
  uploading: "accent",
  synced: "good",
};

interface SyncTagProps {
  state: SyncState | undefined;
  /** Whether the state was read while the engine was running. */
  isCurrent?: boolean;
  className?: string;
}

export function SyncTag({ state, isCurrent, className = "" }: SyncTagProps) {
  const isStale = !state || (state.kind === "synced" && !isCurrent);
  const { kind, text } = isStale ? { kind: "connecting", text: "Connecting…" } : state;
  return (
    <span
      className={`tag ${TONES[kind] ?? ""} ${className}`}
      data-state={kind}
      role="status"
      aria-label="Sync state"
    >
      {text}
    </span>
  );
}

import type { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { DRM_REASON } from "../../sources/playlist.ts";
import type { Found } from "./found.ts";

const PROVIDERS = { youtube: "YouTube", vimeo: "Vimeo" };

export function SourceNote({
  found: { source, isLive, streams = [] },
  sourceError,
}: {
  found: Found;
  sourceError?: TransferError | null;
}) {
  if (!source) {
    return <p className="notice">{DRM_REASON}</p>;
  }
  if (sourceError?.recovery.origins) {
    return <p className="muted small">{sourceError.message} Share asks for it.</p>;
  }
  if (sourceError) {
    return (
      <Alert className="notice bad">
        {sourceError.message} {sourceError.recovery.canRecord && "You can record it as it plays instead."}
      </Alert>
    );
  }
  if (source.kind === "embed") {
    return (
      <p className="muted small">
        Shared in {PROVIDERS[source.provider]}'s own player, with no download. A password guards the Reelpass
        page and its comments, not the original.
      </p>
    );
  }
  if (source.kind !== "recording") {
    return null;
  }
  const reason = isLive ? "This stream is live, so" : "This player shows no file to copy, so";
  return (
    <p className="muted small">
      {streams.length > 0 ? "Or" : reason} Reelpass records it as it plays, from where it is now. Keep the tab
      open.
    </p>
  );
}

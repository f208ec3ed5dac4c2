import { Button } from "@reelpass/ui/kit/button.tsx";
import type { CutMatch } from "./match-cut.ts";

interface CutNoticeProps {
  match: CutMatch;
  /** The number of the team's newest version. */
  version: number;
  /** Absent where this person or this server cannot add a version. */
  onAddVersion?(): void;
  /** Absent where the page has loaded no stream that its player may show. */
  onPickStream?(): void;
}

/** Says so if the listed comments may not be about what the page plays. */
export function CutNotice({ match, version, onAddVersion, onPickStream }: CutNoticeProps) {
  if (match.kind === "unknown") {
    return (
      <div className="notice row">
        <p className="grow small">Reelpass cannot tell whether this player shows the team's cut.</p>
        {onPickStream && (
          <Button className="small" onClick={onPickStream}>
            Check…
          </Button>
        )}
      </div>
    );
  }
  if (match.kind === "alike") {
    return (
      onAddVersion && (
        <div className="row">
          <p className="grow muted small">A new cut of the same length is not noticed here.</p>
          <Button className="quiet small" onClick={onAddVersion}>
            Add as version {version + 1}…
          </Button>
        </div>
      )
    );
  }
  return (
    match.kind === "changed" && (
      <div className="notice stack" role="status">
        <p>
          <strong>This page now plays another cut.</strong> The comments below have version {version}'s times.
          They move to their matched places once {onAddVersion ? "you add it" : "it is added as a version"}.
        </p>
        {onAddVersion && (
          <Button className="primary" onClick={onAddVersion}>
            Add as version {version + 1}…
          </Button>
        )}
      </div>
    )
  );
}

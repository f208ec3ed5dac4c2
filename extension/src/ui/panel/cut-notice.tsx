import { Button } from "@reelpass/ui/kit/button.tsx";
import type { CutMatch } from "./match-cut.ts";

interface CutNoticeProps {
  match: CutMatch;
  /** The number of the version whose comments are listed. */
  version: number;
  /** Absent where this person or this server cannot add a version. */
  onAddVersion?(): void;
}

/** Says so if the listed comments may not be about what the page plays. */
export function CutNotice({ match, version, onAddVersion }: CutNoticeProps) {
  if (match.kind === "unknown") {
    return (
      <p className="notice small">
        This player shows no file to compare, so Reelpass cannot tell whether it plays the team's cut.
      </p>
    );
  }
  return (
    match.kind === "changed" && (
      <div className="notice stack tight" role="status">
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

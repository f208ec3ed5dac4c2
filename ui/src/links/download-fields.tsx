import { serverSupports } from "@reelpass/client/store/session.ts";
import { Checkbox } from "../kit/field.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import type { ChoiceProps } from "./more-link-options.tsx";

export function DownloadFields({ choices, onChange }: ChoiceProps) {
  const { allowDownload, downloadNeedsApproval, comments } = choices;
  const { session } = useWorkspace();
  return (
    <>
      <div>
        <Checkbox checked={allowDownload} onToggle={(isOn) => onChange({ allowDownload: isOn })}>
          Allow downloads
        </Checkbox>
        <p className="link-options-hint muted small">
          Off hides the button. It is not copy protection: whoever can open it can record it.
        </p>
      </div>
      {allowDownload && serverSupports(session, "delivery") && (
        <div>
          <Checkbox
            checked={downloadNeedsApproval}
            onToggle={(isOn) => onChange({ downloadNeedsApproval: isOn })}
          >
            Only after approval
          </Checkbox>
          <p className="link-options-hint muted small">
            Anyone who can open the link can approve a version, and that lets all of them download it.
          </p>
          {downloadNeedsApproval && comments !== "on" && (
            <p className="link-options-hint waiting small">Nobody can approve until comments are on.</p>
          )}
        </div>
      )}
    </>
  );
}

import { askServer } from "@reelpass/client/store/session.ts";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Checkbox } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { SettingsSection } from "./settings-section.tsx";

/** The team's switch for keeping videos offline, for an admin. Turning it off asks first. */
export function OfflinePolicySettings() {
  const path = `/teams/${useWorkspace().team.id}/offline-policy` as const;
  const { value, placeholder, reload } = useServerValue(path);
  const [isAsking, setIsAsking] = useState(false);
  const turningOn = useAction();
  const save = (isAllowed: boolean) => askServer("PUT", path, { isAllowed }).then(reload);
  return (
    <SettingsSection
      title="Offline copies"
      hint="Turning this off removes the copies from each device when it next connects."
    >
      {placeholder}
      {value && (
        <Checkbox
          checked={value.isAllowed}
          onToggle={(isAllowed) => (isAllowed ? turningOn.run(() => save(true)) : setIsAsking(true))}
        >
          Let members keep videos offline
        </Checkbox>
      )}
      {turningOn.error}
      {isAsking && (
        <FormDialog
          title="Turn off offline copies?"
          action="Turn off"
          isDangerous
          onSubmit={() => save(false)}
          onClose={() => setIsAsking(false)}
        >
          <p>
            Each member's device removes its copies of this team's videos when it next connects. Until then,
            they still play there. Comments that were written offline are still sent.
          </p>
        </FormDialog>
      )}
    </SettingsSection>
  );
}

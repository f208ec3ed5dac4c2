import type { Session } from "@reelpass/client/store/database.ts";
import { askServer, clearDevice, serverSupports } from "@reelpass/client/store/session.ts";
import { Button } from "../kit/button.tsx";
import { DialogButton } from "../kit/dialog.tsx";
import { PasswordField } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { forgetAll } from "../remember.ts";
import { forgetAllFiles } from "../review/attachments/stored-files.ts";
import { saveFile } from "../save-file.ts";
import { SaveBeforeClearing } from "../workspace/unsent-videos.tsx";
import { SettingsSection } from "./settings-section.tsx";

export function YourData({ session }: { session: Session }) {
  const { run, error } = useAction();
  const save = async () =>
    saveFile(
      "reelpass-account.json",
      "application/json",
      JSON.stringify(await askServer("GET", "/account/export"), null, 2),
    );

  async function remove(field: (name: string) => string): Promise<void> {
    await askServer("DELETE", "/account", { password: field("password") || undefined });
    await clearDevice();
    forgetAll();
    await forgetAllFiles();
  }

  return (
    <>
      <SettingsSection
        title="Your data"
        hint={
          serverSupports(session, "credentials")
            ? "Anyone with the export can download your videos for 7 days, or until this device signs out."
            : "A file of all that the server keeps about you."
        }
        action={<Button onClick={() => run(save)}>Export it</Button>}
      >
        {error}
      </SettingsSection>
      <SettingsSection
        title="Delete your account"
        hint="What you made stays with your teams."
        isDangerous
        action={
          <DialogButton
            label="Delete my account…"
            title="Delete your account?"
            action="Delete for good"
            isDangerous
            onSubmit={remove}
          >
            <p>
              Your videos, links and comments stay with your teams, under no name. What this device has not
              sent is lost. This cannot be undone.
            </p>
            <SaveBeforeClearing />
            {session.hasPassword && <PasswordField label="Your password" />}
          </DialogButton>
        }
      />
    </>
  );
}

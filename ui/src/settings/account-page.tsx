import type { Session } from "@reelpass/client/store/database.ts";
import {
  askServer,
  refreshAccount,
  serverSupports,
  switchToNewTeam,
} from "@reelpass/client/store/session.ts";
import type { DeviceSummary } from "@reelpass/shared/api";
import { acceptInvite } from "../account/invites.ts";
import { SignOutButton } from "../account/sign-out-button.tsx";
import { Avatar } from "../kit/avatar.tsx";
import { Field } from "../kit/field.tsx";
import { MenuItem, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { ChangePassword } from "./change-password.tsx";
import { MailSettings } from "./mail-choices.tsx";
import { SettingsForm } from "./settings-form.tsx";
import { SettingsRow, SettingsRows, SettingsSection } from "./settings-section.tsx";
import { YourData } from "./your-data.tsx";

async function createTeam(name: string): Promise<string> {
  const team = await askServer("POST", "/teams", { name });
  await switchToNewTeam(team.id);
  return `You are now in ${team.name}.`;
}

async function rename(name: string): Promise<string> {
  await askServer("PATCH", "/account", { name });
  await refreshAccount();
  return "Changed, on your earlier comments and links too.";
}

function Profile({ session }: { session: Session }) {
  const { user, email, serverUrl } = session;
  return (
    <SettingsSection
      title="Profile"
      hint="Your teams and your clients see this name on your comments and links."
    >
      <SettingsRows label="Signed in as">
        <SettingsRow
          title={user.name}
          picture={<Avatar name={user.name} />}
          detail={[email, serverUrl].filter(Boolean).join(" · ")}
        >
          <SignOutButton />
        </SettingsRow>
      </SettingsRows>
      {serverSupports(session, "ownName") && (
        <SettingsForm action="Change name" keepsFields isInline onSubmit={(field) => rename(field("name"))}>
          <Field
            label="Your name"
            name="name"
            defaultValue={user.name}
            autoComplete="name"
            dir="auto"
            required
          />
        </SettingsForm>
      )}
    </SettingsSection>
  );
}

function DeviceRow({ device, reload }: { device: DeviceSummary; reload(): Promise<void> }) {
  const { id, name, isCurrent, createdAt, lastSeenAt } = device;
  const { run, error } = useAction();
  return (
    <SettingsRow
      title={name}
      tags={isCurrent && <span className="tag">This device</span>}
      detail={`Signed in ${formatInstant(createdAt)} · last seen about ${formatInstant(lastSeenAt)}`}
      outcome={error}
    >
      {!isCurrent && (
        <MoreMenu label={`Actions for ${name}`}>
          <MenuItem
            isDangerous
            onSelect={() => run(() => askServer("DELETE", `/devices/${id}`).then(reload))}
          >
            Sign out device
          </MenuItem>
        </MoreMenu>
      )}
    </SettingsRow>
  );
}

export function AccountPage({ session }: { session: Session }) {
  const devices = useServerList("/devices");
  return (
    <>
      <Profile session={session} />
      {serverSupports(session, "mail") && <MailSettings />}
      <SettingsSection
        title="Your devices"
        hint="Where you are signed in. Sign out any that you do not know."
      >
        {devices.placeholder}
        <SettingsRows label="Devices">
          {devices.items.map((device) => (
            <DeviceRow key={device.id} device={device} reload={devices.reload} />
          ))}
        </SettingsRows>
      </SettingsSection>
      <SettingsSection title="Your teams" hint="Each team has its own videos, links and members.">
        <SettingsForm
          action="Join team"
          isInline
          onSubmit={(field) => acceptInvite(field("link")).then(() => "Joined.")}
        >
          <Field label="Invite link" name="link" required />
        </SettingsForm>
        {session.canCreateTeams !== false && (
          <SettingsForm action="Create team" isInline onSubmit={(field) => createTeam(field("name"))}>
            <Field label="Team name" name="name" required />
          </SettingsForm>
        )}
      </SettingsSection>
      {session.hasPassword !== false && <ChangePassword session={session} onChanged={devices.reload} />}
      {serverSupports(session, "administration") && <YourData session={session} />}
    </>
  );
}

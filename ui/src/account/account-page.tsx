import type { Session } from "@reelpass/client/store/database.ts";
import { askServer, serverSupports, switchToNewTeam } from "@reelpass/client/store/session.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { Button } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { Setting } from "../workspace/setting.tsx";
import { useServerList } from "../workspace/use-server-value.tsx";
import { ChangePassword } from "./change-password.tsx";
import { acceptInvite } from "./invites.ts";
import { MailSettings } from "./mail-choices.tsx";
import { SignOutButton } from "./sign-out-button.tsx";
import { YourData } from "./your-data.tsx";

async function createTeam(name: string): Promise<string> {
  const team = await askServer("POST", "/teams", { name });
  await switchToNewTeam(team.id);
  return `You are now in ${team.name}.`;
}

export function AccountPage({ session }: { session: Session }) {
  const devices = useServerList("/devices");
  const { run, error } = useAction();

  return (
    <>
      <section className="card stack">
        <div className="row">
          <div className="grow">
            <h1 dir="auto">{session.user.name}</h1>
            <p className="muted">{[session.email, session.serverUrl].filter(Boolean).join(" · ")}</p>
            {session.isOperator && <a href={routeHash({ page: "server" })}>Manage this server</a>}
          </div>
          <SignOutButton />
        </div>
        <h2>Your devices</h2>
        {devices.placeholder}
        {error}
        <ul className="plain-list divided" aria-label="Devices">
          {devices.items.map(({ id, name, isCurrent, createdAt, lastSeenAt }) => (
            <li key={id} className="row">
              <div className="grow">
                <bdi>{name}</bdi> {isCurrent && <span className="tag">This device</span>}
                <p className="muted small">
                  Signed in {formatInstant(createdAt)} · last seen about {formatInstant(lastSeenAt)}
                </p>
              </div>
              {!isCurrent && (
                <Button onClick={() => run(() => askServer("DELETE", `/devices/${id}`).then(devices.reload))}>
                  Sign out device
                </Button>
              )}
            </li>
          ))}
        </ul>
      </section>
      {serverSupports(session, "mail") && <MailSettings />}
      <Setting
        title="Join another team"
        action="Join team"
        onSubmit={(field) => acceptInvite(field("link")).then(() => "Joined.")}
      >
        <Field label="Invite link" name="link" required />
      </Setting>
      {session.canCreateTeams !== false && (
        <Setting title="Make a team" action="Create team" onSubmit={(field) => createTeam(field("name"))}>
          <Field label="Team name" name="name" required />
        </Setting>
      )}
      {session.hasPassword !== false && <ChangePassword session={session} onChanged={devices.reload} />}
      {serverSupports(session, "administration") && <YourData session={session} />}
    </>
  );
}

import { type RunningServer, startServer } from "../app/start-server.ts";
import { inviteFirstOwner } from "../people/teams/invites.ts";
import { mayAnyoneCreateTeams } from "../people/teams/teams.ts";
import { distPath } from "../platform/config/dist-path.ts";
import { type FlagValues, settingsFrom } from "./command.ts";
import { untilSignal } from "./until-signal.ts";

export async function closeOnSignal(server: RunningServer): Promise<void> {
  await untilSignal();
  server.services.log.info("stopping");
  await server.close();
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const server = await startServer(settingsFrom(flags));
  const closed = closeOnSignal(server);
  const { services } = server;
  const joinLink = await inviteFirstOwner(services);
  services.log.info({ url: server.url }, "listening");
  const isOpenByDefault =
    !services.settings.teamCreation && (await mayAnyoneCreateTeams(services.database.sql, services.settings));
  const lines = [
    `Reelpass is running at ${services.publicUrl()}`,
    joinLink
      ? `Open this link to set up the first account: ${joinLink}`
      : `The library: ${services.publicUrl()}/app`,
    ...(isOpenByDefault
      ? [
          "As before the upgrade, any account can create teams. --team-creation allowed limits that, and --team-creation anyone keeps it.",
        ]
      : []),
    `Extension, to load unpacked: ${distPath("extension")}`,
  ];
  console.log(lines.join("\n"));
  await closed;
}

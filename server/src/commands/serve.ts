import { once } from "node:events";
import { distPath } from "../dist-path.ts";
import { type RunningServer, startServer } from "../start-server.ts";
import { inviteFirstOwner } from "../teams/invites.ts";
import { type FlagValues, settingsFrom } from "./command.ts";

/** Call it before saying that the server is ready, so that no signal is missed. */
export async function closeOnSignal(server: RunningServer): Promise<void> {
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  server.services.log.info("stopping");
  await server.close();
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const server = await startServer(settingsFrom(flags));
  const closed = closeOnSignal(server);
  const { services } = server;
  const joinLink = await inviteFirstOwner(services);
  services.log.info({ url: server.url }, "listening");
  const lines = [
    `Reelpass is running at ${services.publicUrl()}`,
    `Extension, to load unpacked: ${distPath("extension")}`,
    ...(joinLink ? [`Open this link to set up the first account: ${joinLink}`] : []),
  ];
  console.log(lines.join("\n"));
  await closed;
}

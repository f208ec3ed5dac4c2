import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import { newToken } from "@reelpass/shared/ids";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { HOUR } from "@reelpass/shared/time";
import { type RunningServer, startServer } from "../app/start-server.ts";
import { inviteFirstOwner } from "../people/teams/invites.ts";
import { readSettings } from "../platform/config/settings.ts";
import type { SignedIn } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";
import { addClientPage, CLIENT_PATH, type DemoClient } from "./demo-client-page.ts";
import { DEMO_FILMS, FEATURED_FILM } from "./demo-studio.ts";
import { demoFiller } from "./fill-demo.ts";
import { closeOnSignal } from "./serve.ts";

const EMAIL = "demo@example.com";
const newPassword = () => newToken().slice(0, 8).toLowerCase();

async function openStudio(
  { url: serverUrl, services }: RunningServer,
  password: string,
  client: DemoClient,
  folder: string,
) {
  const invite = parseJoinUrl((await inviteFirstOwner(services)) ?? "")?.invite ?? "";
  const body = { invite, name: "Producer", teamName: "Studio", email: EMAIL, password };
  const { deviceToken, teams } = await request<SignedIn>(serverUrl, "POST", "/accounts", { body });
  return demoFiller(serverUrl, deviceToken, teams[0]?.id ?? "", client, folder);
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const data = await mkdtemp(join(tmpdir(), "reelpass-demo-"));
  try {
    // The clock starts in the past and catches up, so that the work has a history.
    let hoursBehind = Math.max(...DEMO_FILMS.map(({ hoursAgo }) => hoursAgo));
    const clock = {
      now: () => Date.now() - hoursBehind * HOUR,
      uptime: () => performance.now() - hoursBehind * HOUR,
    };
    const client = { guestKey: newToken(), guestName: "Client" };
    let url: string | undefined;
    // The environment is ignored, so that a demo can never land in a real database.
    const server = await startServer(readSettings({ port: "0", "log-level": "warn", ...flags, data }, {}), {
      ...clock,
      extend: (app) => addClientPage(app, client, () => url),
    });
    const closed = closeOnSignal(server);
    const [accountPassword, linkPassword] = [newPassword(), newPassword()];
    console.error("Filling the demo studio…");
    const addFilm = await openStudio(server, accountPassword, client, data);
    for (const film of DEMO_FILMS) {
      hoursBehind = film.hoursAgo;
      await addFilm(film);
    }
    hoursBehind = FEATURED_FILM.hoursAgo;
    console.error("Matching a re-edited film to its first version…");
    const featured = await addFilm(FEATURED_FILM, linkPassword);
    url = featured.url;
    hoursBehind = 0;
    if (featured.cannotMatch) {
      console.error(
        "The versions could not be matched, so comments keep their old times. Matching needs ffmpeg.",
      );
    }
    console.log(
      [
        `Library: ${server.url}/app`,
        `Sign in as ${EMAIL} with ${accountPassword}`,
        "",
        "What a client sees, best opened in a private window:",
        `Share link: ${url}`,
        `Password: ${linkPassword}`,
        "",
        "To check version 2 as the client who commented on version 1, with the same password:",
        `As the client: ${server.url}${CLIENT_PATH}`,
        "",
        "Press Ctrl+C to stop. Nothing is kept.",
      ].join("\n"),
    );
    await closed;
  } finally {
    await rm(data, { recursive: true, force: true });
  }
}

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newToken } from "@reelpass/shared/ids";
import { parseJoinUrl } from "@reelpass/shared/paths";
import { type RunningServer, startServer } from "../app/start-server.ts";
import { inviteFirstOwner } from "../people/teams/invites.ts";
import { distPath } from "../platform/config/dist-path.ts";
import { readSettings } from "../platform/config/settings.ts";
import { createClient } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";
import { closeOnSignal } from "./serve.ts";

async function shareSample({ url: serverUrl, services }: RunningServer, password: string): Promise<string> {
  const invite = parseJoinUrl((await inviteFirstOwner(services)) ?? "")?.invite ?? "";
  const { deviceToken, teams } = await createClient({ serverUrl }).accounts.create({
    invite,
    name: "Demo",
    email: "demo@example.com",
    password: newToken(),
  });
  const client = createClient({ serverUrl, deviceToken });
  const { videoId } = await client.videos.create({ teamId: teams[0]?.id ?? "", title: "Sample clip" });
  await client.videos.upload({ videoId, path: distPath("sample.mp4") });
  return (await client.shareLinks.create({ videoId, password, allowDownload: true })).url;
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const data = await mkdtemp(join(tmpdir(), "reelpass-demo-"));
  try {
    // The environment is ignored, so that a demo can never land in a real database.
    const server = await startServer(readSettings({ port: "0", "log-level": "warn", ...flags, data }, {}));
    const closed = closeOnSignal(server);
    const password = newToken().slice(0, 8).toLowerCase();
    const url = await shareSample(server, password);
    console.log(`Share link: ${url}\nPassword: ${password}\nPress Ctrl+C to stop. Nothing is kept.`);
    await closed;
  } finally {
    await rm(data, { recursive: true, force: true });
  }
}

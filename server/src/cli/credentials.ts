import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Account, LinkSummary } from "@reelpass/shared/api";
import type { Feature } from "@reelpass/shared/features";
import { tokenIn } from "@reelpass/shared/paths";
import * as z from "zod";
import { ignoreNotFound } from "../platform/config/ignore-not-found.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import { type Client, createClient } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";

const credentialsFile = z.object({ version: z.literal(1), serverUrl: z.url(), deviceToken: z.string() });

function credentialsPath(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "reelpass", "credentials.json");
}

export async function storeCredentials(serverUrl: string, deviceToken: string): Promise<void> {
  const path = credentialsPath();
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeFile(`${path}.new`, JSON.stringify({ version: 1, serverUrl, deviceToken }), { mode: 0o600 });
  await rename(`${path}.new`, path);
}

export async function signedInClient(): Promise<Client> {
  const { REELPASS_SERVER: serverUrl, REELPASS_TOKEN: deviceToken } = process.env;
  if (deviceToken) {
    if (!serverUrl) {
      throw new OperatorError("REELPASS_TOKEN is set, so set REELPASS_SERVER too.");
    }
    return createClient({ serverUrl, deviceToken });
  }
  const text = await ignoreNotFound(readFile(credentialsPath(), "utf8"));
  if (text === undefined) {
    throw new OperatorError("Run reelpass login first, or set REELPASS_SERVER and REELPASS_TOKEN.");
  }
  try {
    // Some editors put a byte order mark first.
    return createClient(credentialsFile.parse(JSON.parse(text.trim())));
  } catch {
    throw new OperatorError(`${credentialsPath()} is unreadable. Run reelpass login again.`);
  }
}

/** Returns the team to work in. Throws if several match, since a guess could show a video to the wrong team. */
export async function chooseTeam(client: Client, flags: FlagValues): Promise<string> {
  const wanted = flags.team ?? (process.env.REELPASS_TEAM || undefined);
  const { teams } = await client.accounts.get();
  const [team, ...others] = teams.filter(
    ({ id, name }) => wanted === undefined || wanted === id || wanted === name,
  );
  if (!team || others.length > 0) {
    const choices = teams.map(({ id, name }) => `${JSON.stringify(name)} (${id})`).join(", ");
    throw new OperatorError(
      teams.length > 0 ? `Choose a team with --team: ${choices}` : "You are in no team.",
    );
  }
  return team.id;
}

/** Throws if the server lacks a feature: it would ignore the field, and share more or less than was asked for. */
export async function requireFeature(
  client: Client,
  feature: Feature,
  refusal = `This server is too old for ${feature}. Upgrade it first.`,
): Promise<void> {
  const { features = [] } = (await client.accounts.get()) as Partial<Account>;
  if (!features.includes(feature)) {
    throw new OperatorError(refusal);
  }
}

export async function findLink(client: Client, given: string): Promise<LinkSummary & { teamId: string }> {
  const token = tokenIn(given);
  for (const { id: teamId } of token ? (await client.accounts.get()).teams : []) {
    const link = (await client.shareLinks.listForTeam({ teamId })).find((listed) => listed.token === token);
    if (link) {
      return { ...link, teamId };
    }
  }
  throw new OperatorError("None of your teams has that link.");
}

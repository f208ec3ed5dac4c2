import { open } from "node:fs/promises";
import { parse } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { parseInput } from "@reelpass/shared/fields";
import { formatBytes } from "@reelpass/shared/format";
import { createLinkInput } from "@reelpass/shared/link-input";
import type { Client } from "../client/index.ts";
import { OperatorError } from "../config/operator-error.ts";
import type { FlagValues } from "./command.ts";
import { signedInClient } from "./credentials.ts";
import { inert } from "./links.ts";
import { chooseLink, findTarget, linksShowing } from "./share-target.ts";

const DAYS_IN: Record<string, number> = { m: 1 / 1440, h: 1 / 24, d: 1, w: 7 };
const BAR_WIDTH = 24;

function toDays(text: string): number | null {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([mhdw])$/.exec(text) ?? [];
  const days = Number(amount) * (DAYS_IN[unit] ?? 0);
  if (text !== "never" && !(days > 0)) {
    throw new OperatorError("--expires must be like 30m, 12h, 7d or 2w, or never");
  }
  return days || null;
}

/** Redraws one line at a terminal. In a log, it adds a line at each quarter. */
function progressBar(url: string): (sent: number, size: number) => void {
  const { stderr } = process;
  stderr.write(`The link is open while it uploads: ${url}\n`);
  let shownStep = -1;
  return (sent, size) => {
    const step = Math.floor((sent / size) * (stderr.isTTY ? 100 : 4));
    if (step > shownStep) {
      shownStep = step;
      const bar = "#".repeat((BAR_WIDTH * sent) / size).padEnd(BAR_WIDTH, "-");
      const line = `[${bar}] ${Math.floor((100 * sent) / size)}% of ${formatBytes(size)}`;
      stderr.write(stderr.isTTY ? `\r${line}${sent === size ? "\n" : ""}` : `${line}\n`);
    }
  };
}

async function checkIsVideo(path: string): Promise<void> {
  await using file = await open(path);
  const { buffer, bytesRead } = await file
    .read(Buffer.alloc(RECOGNITION_BYTES))
    .catch((error) => Promise.reject(Object.assign(error, { path })));
  await recogniseContainer(buffer.subarray(0, bytesRead));
}

/** A script must not report success for a link that will never play. */
async function waitUntilReady(client: Client, videoId: string, isQuiet: boolean): Promise<void> {
  for (let isFirst = true; ; isFirst = false) {
    const { status, error } = await client.videos.get({ videoId });
    if (status === "ready") {
      return;
    }
    if (status !== "processing") {
      throw new OperatorError(error ?? "The server did not keep the upload. Try again.");
    }
    process.stderr.write(isFirst && !isQuiet ? "Waiting for the server to make it playable…\n" : "");
    await sleep(1000);
  }
}

export async function run([path = ""]: string[], flags: FlagValues): Promise<void> {
  const password = flags.password ?? process.env.REELPASS_LINK_PASSWORD;
  // Most likely an unset secret in a script, which must not publish the video unguarded.
  if (password === "") {
    throw new OperatorError("The link's password is empty. Leave it out to make a link without one.");
  }
  const expiresInDays = toDays(String(flags.expires ?? "never"));
  const options = parseInput(createLinkInput, {
    expiresInDays,
    password,
    allowDownload: flags["allow-download"],
    label: flags.label,
    versions: flags.versions,
  });
  await checkIsVideo(path);
  const client = await signedInClient();
  const target = await findTarget(client, flags);
  const { teamId, versionOf, collectionId } = target;
  const { videoId } = await client.videos.create({
    teamId,
    versionOf,
    collectionId,
    title: String(flags.title ?? parse(path).name),
  });
  let madeLinkId: string | undefined;
  try {
    const sent = versionOf || collectionId ? await linksShowing(client, teamId, videoId) : [];
    const link = await chooseLink(client, target, videoId, sent, options, flags);
    madeLinkId = sent.some(({ linkId }) => linkId === link.linkId) ? undefined : link.linkId;
    for (const { url, label } of flags.json ? [] : sent) {
      console.error(`This link will show it: ${url}${label ? ` (${inert(label)})` : ""}`);
    }
    const progress = flags.json ? undefined : progressBar(link.url);
    await client.videos.upload({ videoId, path, onProgress: progress });
    await waitUntilReady(client, videoId, Boolean(flags.json));
    console.log(flags.json ? JSON.stringify({ ...link, videoId }) : link.url);
  } catch (error) {
    // A link outlives its video where there are other versions, so one made for this upload goes first.
    await Promise.resolve(madeLinkId && client.shareLinks.remove({ linkId: madeLinkId }))
      .then(() => client.videos.remove({ videoId }))
      .catch(() => console.error("The unfinished video could not be removed. Delete it in the library."));
    throw error;
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import { type GivenVerdict, signatureOf } from "@reelpass/shared/comments";
import { RequestError } from "@reelpass/shared/http-client";
import { ID_PATTERN } from "@reelpass/shared/ids";
import { DAY, SECOND } from "@reelpass/shared/time";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Client } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";
import { findLink, requireFeature, signedInClient } from "./credentials.ts";
import { sanitize } from "./print.ts";
import { toDays } from "./read-time.ts";

/** 1 is for errors, as in every command. */
const EXIT_CODES = { approved: 0, changesRequested: 2, timedOut: 3 };
const WORDS = { approved: "Approved", changesRequested: "Changes requested", timedOut: "No verdict in time" };
const POLL_INTERVAL = 2 * SECOND;

/** A link, or a video through any of its links. */
export type Subject = { teamId: string; linkId: string } | { videoId: string };

async function newestOf(client: Client, videoId: string): Promise<string> {
  return (await client.videos.get({ videoId })).versions.at(-1)?.videoId ?? videoId;
}

/**
 * Lists the videos that need a verdict. The newest version counts even while it uploads, so that an approval
 * of the previous version is never mistaken for its own.
 */
async function videosOf(client: Client, subject: Subject): Promise<string[]> {
  if ("videoId" in subject) {
    return [subject.videoId];
  }
  const link = (await client.shareLinks.listForTeam(subject)).find(({ linkId }) => linkId === subject.linkId);
  if (!link) {
    throw new OperatorError("The link has been deleted.");
  }
  if (link.collectionId) {
    return (await client.collections.get({ collectionId: link.collectionId })).videos.map(
      ({ videoId }) => videoId,
    );
  }
  return [link.versions === "pinned" ? link.videoId : await newestOf(client, link.videoId)];
}

async function readVerdicts(client: Client, subjects: Subject[]): Promise<GivenVerdict[][]> {
  const lists = [];
  for (const subject of subjects) {
    for (const videoId of await videosOf(client, subject)) {
      const given = await client.videos.listVerdicts({ videoId });
      lists.push(given.filter(({ linkId }) => !("linkId" in subject) || linkId === subject.linkId));
    }
  }
  return lists;
}

export function readTimeout(flags: FlagValues): number {
  const days = flags.timeout === undefined ? Number.POSITIVE_INFINITY : toDays(String(flags.timeout));
  if (!days) {
    throw new OperatorError("--timeout must be like 90s, 30m, 12h or 7d");
  }
  return days * DAY;
}

/** Polls until anyone requests changes, every video is approved, or time runs out. Sets the exit code. */
export async function waitForVerdict(client: Client, subjects: Subject[], timeout: number) {
  const deadline = Date.now() + timeout;
  for (;;) {
    // Temporary errors are ignored, so that a long wait survives a server restart.
    const lists = await readVerdicts(client, subjects).catch((error) =>
      error instanceof RequestError && error.isTemporary ? [] : Promise.reject(error),
    );
    const objections = lists.flat().filter(({ verdict }) => verdict === "changesRequested");
    const isApproved = lists.length > 0 && lists.every((given) => given.length > 0);
    if (objections.length > 0 || isApproved || Date.now() >= deadline) {
      const outcome = objections.length > 0 ? "changesRequested" : isApproved ? "approved" : "timedOut";
      const deciding = { changesRequested: objections, approved: lists.flat(), timedOut: [] }[outcome];
      const by = [...new Set(deciding.map(signatureOf))];
      process.exitCode = EXIT_CODES[outcome];
      return {
        outcome,
        by,
        text: `${WORDS[outcome]}${by.length > 0 ? ` by ${sanitize(by.join(", "))}` : ""}`,
      };
    }
    await sleep(Math.min(POLL_INTERVAL, deadline - Date.now()));
  }
}

export async function run([given = ""]: string[], flags: FlagValues): Promise<void> {
  const timeout = readTimeout(flags);
  const client = await signedInClient();
  await requireFeature(client, "verdicts");
  const link = ID_PATTERN.test(given) ? undefined : await findLink(client, given);
  const subject = link ? { teamId: link.teamId, linkId: link.linkId } : { videoId: given };
  const { text, ...result } = await waitForVerdict(client, [subject], timeout);
  console.log(flags.json ? JSON.stringify(result) : text);
}

import { parse } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { CreatedLink } from "@reelpass/shared/api";
import { parseInput } from "@reelpass/shared/fields";
import { formatBytes } from "@reelpass/shared/format";
import { KIND_NAMES, type Kind, traitsOf } from "@reelpass/shared/kinds";
import { createLinkInput, type LinkInput } from "@reelpass/shared/link-input";
import { LINK_OPTIONS } from "@reelpass/shared/link-options";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Client } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";
import { requireFeature, signedInClient } from "./credentials.ts";
import { findFiles, howToTake, readKinds } from "./find-files.ts";
import { sanitize } from "./print.ts";
import { readExpiry } from "./read-time.ts";
import { chooseLink, earlierLinks, findTarget, showsNewVersions, type Target } from "./share-target.ts";
import { readTimeout, waitForVerdict } from "./wait.ts";

type SharedFile = CreatedLink & { videoId: string; kind: Kind };

const BAR_WIDTH = 24;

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

/** Waits until the file can be shown, and returns its kind. Throws if it fails, so that no script reports a dead link. */
async function waitUntilReady(client: Client, videoId: string, isQuiet: boolean): Promise<Kind> {
  for (let isFirst = true; ; isFirst = false) {
    const { status, error, copyNote, kind = "video" } = await client.videos.get({ videoId });
    if (status === "ready") {
      process.stderr.write(copyNote ? `${sanitize(copyNote)}\n` : "");
      return kind;
    }
    if (status !== "processing") {
      throw new OperatorError(error ?? "The server did not keep the upload. Try again.");
    }
    process.stderr.write(isFirst && !isQuiet ? "Waiting for the server to prepare it…\n" : "");
    await sleep(1000);
  }
}

function readOptions(flags: FlagValues): LinkInput {
  const password = flags.password ?? process.env.REELPASS_LINK_PASSWORD;
  // Most likely an unset secret in a script, which must not publish the video unguarded.
  if (password === "") {
    throw new OperatorError("The link's password is empty. Leave it out to make a link without one.");
  }
  return parseInput(createLinkInput, {
    ...readExpiry(String(flags.expires ?? "never"), Date.now()),
    password,
    ...Object.fromEntries(LINK_OPTIONS.map(({ name, flag }) => [name, flag && flags[flag.name]])),
    ...(flags["download-needs-approval"] && { allowDownload: true }),
  });
}

/**
 * Uploads one file and returns its link. `kinds` are those that were asked for, and `sharedLink` is the collection's
 * link, if an earlier file chose one.
 */
async function shareFile(
  client: Client,
  target: Target,
  path: string,
  kinds: Kind[],
  flags: FlagValues,
  sharedLink?: CreatedLink,
): Promise<SharedFile> {
  const { teamId, versionOf, collectionId, projectId } = target;
  const { videoId } = await client.videos.create({
    teamId,
    versionOf,
    collectionId,
    projectId,
    title: String(flags.title ?? parse(path).name),
  });
  let madeLinkId: string | undefined;
  try {
    const earlier =
      !sharedLink && (versionOf || collectionId) ? await earlierLinks(client, teamId, videoId) : [];
    const sent = earlier.filter(showsNewVersions);
    const link =
      sharedLink ?? (await chooseLink(client, target, videoId, earlier, readOptions(flags), flags));
    madeLinkId = sharedLink || sent.some(({ linkId }) => linkId === link.linkId) ? undefined : link.linkId;
    for (const { url, label } of flags.json ? [] : sent) {
      console.error(`This link will show it: ${url}${label ? ` (${sanitize(label)})` : ""}`);
    }
    const progress = flags.json ? undefined : progressBar(link.url);
    await client.videos.upload({ videoId, path, onProgress: progress, onDiskFull: console.error });
    const kind = await waitUntilReady(client, videoId, Boolean(flags.json));
    // Only the server can read the tracks of some containers, such as WMA and MXF.
    if (!traitsOf(kind).hasPicture && !kinds.includes(kind)) {
      throw new OperatorError(`The file has only sound. ${howToTake(kind, kinds)}`);
    }
    return { ...link, videoId, kind };
  } catch (error) {
    // A link outlives its video where there are other versions, so one made for this upload goes first.
    await Promise.resolve(madeLinkId && client.shareLinks.remove({ linkId: madeLinkId }))
      .then(() => client.videos.remove({ videoId }))
      .catch(() => console.error("The unfinished video could not be removed. Delete it in the library."));
    throw error;
  }
}

export async function run(paths: string[], flags: FlagValues): Promise<void> {
  // These are read now, so that a mistake in them stops the command before anything is sent.
  readOptions(flags);
  const timeout = readTimeout(flags);
  const kinds = readKinds(flags.kinds === undefined ? undefined : String(flags.kinds));
  const { files, isSeveral, hasOtherKinds } = await findFiles(paths, kinds);
  const clash = files.length > 1 && ["title", "version-of"].find((name) => flags[name] !== undefined);
  if (clash) {
    throw new OperatorError(`--${clash} is for one file, and there are ${files.length}.`);
  }
  const client = await signedInClient();
  await (flags.wait && requireFeature(client, "verdicts"));
  if (hasOtherKinds) {
    await requireFeature(
      client,
      "kinds",
      "This server is too old for images, sound and PDFs. Upgrade it first.",
    );
  }
  const target = await findTarget(client, flags);
  const shared: SharedFile[] = [];
  for (const path of files) {
    const sharedLink = target.collectionId ? shared[0] : undefined;
    if (isSeveral && !flags.json) {
      console.error(`${sanitize(path)} (${shared.length + 1} of ${files.length})`);
    }
    const wanted = paths.includes(path) ? [...KIND_NAMES] : kinds;
    const link = await shareFile(client, target, path, wanted, flags, sharedLink).catch((error) =>
      Promise.reject(
        isSeveral && error instanceof OperatorError
          ? new OperatorError(`${sanitize(path)}: ${error.message}`)
          : error,
      ),
    );
    shared.push(link);
    if (flags.json) {
      console.log(JSON.stringify(isSeveral ? { ...link, path } : link));
    } else if (!target.collectionId || shared.length === files.length) {
      console.log(link.url);
    }
  }
  if (flags.wait) {
    const subjects = [...new Set(shared.map(({ linkId }) => linkId))].map((linkId) => ({
      teamId: target.teamId,
      linkId,
    }));
    console.error((await waitForVerdict(client, subjects, timeout)).text);
  }
}

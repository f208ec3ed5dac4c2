import type { VideoSummary } from "@reelpass/shared/api";
import { signatureOf, type TeamComment } from "@reelpass/shared/comments";
import { describeMoment } from "@reelpass/shared/describe-comment";
import { formatDuration } from "@reelpass/shared/format";
import { RequestError } from "@reelpass/shared/http-client";
import { ID_PATTERN } from "@reelpass/shared/ids";
import type { Kind } from "@reelpass/shared/kinds";
import { hasStatus } from "@reelpass/shared/markers/export-comments";
import { threadsForExport } from "@reelpass/shared/markers/export-threads";
import { withAttachments } from "@reelpass/shared/markers/marker-sheet";
import { tokenIn } from "@reelpass/shared/paths";
import { describePlace } from "@reelpass/shared/rounds/describe-place";
import type { EarlierFields } from "@reelpass/shared/rounds/earlier-threads";
import { threadLabeller } from "@reelpass/shared/thread-numbers";
import { countingOf, formatTimecode, frameAt } from "@reelpass/shared/timecode";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Client } from "../sdk/index.ts";
import type { FlagValues } from "./command.ts";
import { findLink, signedInClient } from "./credentials.ts";
import { sanitize } from "./print.ts";

type TeamThread = TeamComment & { replies: TeamComment[]; earlier?: EarlierFields };

const NO_SUCH_VIDEO = "None of your teams has that video. Give a link, or an id from reelpass videos.";

function readStatus({ status }: FlagValues) {
  if (status !== undefined && status !== "open" && status !== "resolved") {
    throw new OperatorError("--status must be open or resolved");
  }
  return status;
}

/** Finds the version that an id names. A link stands for its pinned version, or else the newest. */
async function findVideo(client: Client, given: string): Promise<VideoSummary> {
  const get = (videoId: string) =>
    client.videos.get({ videoId }).catch((error) => {
      throw error instanceof RequestError && error.status === 404 ? new OperatorError(NO_SUCH_VIDEO) : error;
    });
  if (ID_PATTERN.test(given)) {
    return get(given);
  }
  if (!tokenIn(given)) {
    throw new OperatorError(NO_SUCH_VIDEO);
  }
  const link = await findLink(client, given);
  if (link.collectionId) {
    throw new OperatorError("That link is to a collection. Give one video's id: reelpass videos lists them.");
  }
  const video = await get(link.videoId);
  const newest = video.versions?.at(-1)?.videoId;
  return link.versions === "pinned" || !newest ? video : get(newest);
}

/** Adds a thread's frames and timecodes, as the player counts them. They are null with no time or no fixed rate. */
function withFrames(thread: TeamThread, { frameRate, startTimecode }: VideoSummary) {
  const counting = frameRate ? countingOf(frameRate, startTimecode) : undefined;
  const isTimed = !thread.general && !thread.page && !thread.earlier?.place.otherKind;
  const frameOf = (seconds: number | null) =>
    frameRate && seconds !== null && isTimed ? frameAt(seconds, frameRate) : null;
  const timecodeOf = (frame: number | null) =>
    counting && frame !== null ? formatTimecode(counting.startFrame + frame, counting.rate) : null;
  const [frame, endFrame] = [frameOf(thread.timestampSeconds), frameOf(thread.endSeconds)];
  return { frame, endFrame, timecode: timecodeOf(frame), endTimecode: timecodeOf(endFrame), ...thread };
}

function describeComment(comment: TeamComment): string {
  const mark = comment.internal ? " [team only]" : comment.isGuest ? " [guest]" : "";
  return sanitize(`${signatureOf(comment)}${mark}: ${withAttachments(comment)}`);
}

function describeThread(
  thread: ReturnType<typeof withFrames> & { label: string | null },
  mediaKind?: Kind,
): string {
  const { label, general, endSeconds, earlier } = thread;
  const start = thread.timecode ?? describeMoment({ ...thread, mediaKind });
  const end = endSeconds === null ? "" : ` to ${thread.endTimecode ?? formatDuration(endSeconds)}`;
  const columns = [
    label && `#${label}`,
    general ? "General" : start && !earlier?.place.otherKind && start + end,
    thread.resolved ? "resolved" : "open",
    earlier && `v${earlier.writtenOn.version}, ${describePlace(earlier.place)}`,
  ];
  const lines = [thread, ...thread.replies].map(
    (comment) => `${comment.parentId ? "    " : "  "}${describeComment(comment)}`,
  );
  return [columns.filter(Boolean).join("  "), ...lines].join("\n");
}

/** An older server has no such route. */
async function listEarlier(client: Client, { videoId, version = 1 }: VideoSummary) {
  const orNone = (error: unknown) =>
    error instanceof RequestError && error.status === 404 ? [] : Promise.reject(error);
  return version > 1 ? client.comments.listEarlier({ videoId }).catch(orNone) : [];
}

export async function run([given = ""]: string[], flags: FlagValues): Promise<void> {
  const status = readStatus(flags);
  const client = await signedInClient();
  const video = await findVideo(client, given);
  const own = await client.comments.list({ videoId: video.videoId });
  const earlier = await listEarlier(client, video);
  const labelOf = threadLabeller([...own, ...earlier]);
  const threads = threadsForExport(own, earlier)
    .filter((thread) => hasStatus(thread, status))
    .map((thread) => ({ label: labelOf(thread) ?? null, ...withFrames(thread, video) }));
  const none = `The video has no ${status ? `${status} ` : ""}comments.`;
  console.log(
    flags.json
      ? JSON.stringify(threads)
      : threads.map((thread) => describeThread(thread, video.kind)).join("\n") || none,
  );
}

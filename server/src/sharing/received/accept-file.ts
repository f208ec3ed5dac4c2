// Accepting takes two transactions, because a video's row exists only once its record has been projected. The first
// adds the record and marks the file `accepting`. The second makes the stored bytes that video's original, with no
// copy. The sweeper runs the second if a crash comes between them.

import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import type { AcceptInput } from "@reelpass/shared/received";
import { afterAll } from "@reelpass/shared/stacks";
import { type DocumentChange, writePlanned } from "../../library/links/write-document.ts";
import { type ArrangeNeeds, readVideoState } from "../../library/videos/arrange.ts";
import { fileStack } from "../../library/videos/projects.ts";
import { applyTransition } from "../../media/catalog/change-video.ts";
import { addFile } from "../../media/catalog/files.ts";
import { moveReceived } from "../../media/catalog/received-files.ts";
import { readVideoStates } from "../../media/catalog/sharing-state.ts";
import { findVideoInTransaction, refuseTrashed } from "../../media/catalog/videos.ts";
import type { ReceivedRow } from "../../platform/db/file-tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { readReceived } from "./team-files.ts";

function refuseUnacceptable({ state, container }: ReceivedRow): void {
  if (state === "uploading") {
    throw new ApiError(409, "notArrived", "The file is still uploading.");
  }
  if (state !== "waiting") {
    throw notFound("received file any more");
  }
  if (!container) {
    throw new ApiError(
      415,
      "downloadOnly",
      "A file of this type cannot be reviewed. It can only be downloaded.",
    );
  }
}

/** Finds the place at the end of a video's stack, and the title that its versions have. */
async function placeAfter(change: TeamChange, versionOf: string) {
  const { sql, teamId, now } = change;
  const other = await readVideoState(change, versionOf, "video to add a version to");
  refuseTrashed(other);
  const versions = await readVideoStates(sql, teamId, "stackId", [other.stackId]);
  return {
    title: (await findVideoInTransaction(sql, versionOf))?.title,
    stackId: other.stackId,
    stackedAt: afterAll(
      versions.map(({ stackedAt }) => stackedAt),
      now,
    ),
  };
}

async function planVideo(
  change: TeamChange,
  id: string,
  fileName: string,
  { title, versionOf, projectId }: AcceptInput,
): Promise<DocumentChange[]> {
  const place = versionOf ? await placeAfter(change, versionOf) : undefined;
  const stem = [...fileName.replace(/(?<=.)\.\w{1,16}$/, "")].slice(0, LIMITS.title).join("");
  const value = { ...place, title: title ?? place?.title ?? stem, createdAt: change.now };
  return [
    { map: "videos", id, value: { ...value, source: { kind: "upload" } } },
    ...(projectId ? [await fileStack(change, place?.stackId ?? id, projectId)] : []),
  ];
}

/** Makes an `accepting` file its video's original. If that video was deleted or filled meanwhile, the file waits again. */
export function handOver(writer: TeamWriter, teamId: string, fileId: string): Promise<string | null> {
  return changeTeam(writer, teamId, async (change) => {
    const { state, videoId, key, size, container } = await readReceived(change.sql, teamId, fileId);
    if (state !== "accepting") {
      return videoId;
    }
    const video = await findVideoInTransaction(change.sql, videoId ?? "");
    const isEmpty = video?.status === "uploading" && video.uploadId === null;
    if (isEmpty) {
      await applyTransition(change, video, "startUpload", { uploadId: key, size, uploadedAt: change.now });
      await addFile(change, { key, videoId: video.id, kind: "original", size });
      await applyTransition(change, video, "finishUpload", { container, uploadedBytes: size });
    }
    const next = isEmpty ? ({ state: "settled" } as const) : ({ state: "waiting", videoId: null } as const);
    await moveReceived(change, (file) => file("id", "=", fileId), ["accepting"], next);
    return isEmpty ? videoId : null;
  });
}

export async function acceptReceived(
  needs: ArrangeNeeds,
  member: Member,
  fileId: string,
  input: AcceptInput,
): Promise<{ videoId: string }> {
  await writePlanned(needs, member, async (change) => {
    const file = await readReceived(change.sql, member.teamId, fileId);
    if (file.videoId && file.state !== "missing") {
      return [];
    }
    refuseUnacceptable(file);
    const videoId = newId();
    const changes = await planVideo(change, videoId, file.name, input);
    // Last, because a refusal does not roll the transaction back.
    await moveReceived(change, (row) => row("id", "=", fileId), ["waiting"], { state: "accepting", videoId });
    const detail = `accepted a received file${input.versionOf ? " as a version" : ""}`;
    await audit(change, { actor: member, action: "link.changed", subjectId: file.linkId, detail });
    return changes;
  });
  const videoId = await handOver(needs, member.teamId, fileId);
  if (!videoId) {
    throw new ApiError(409, "notAccepted", "The new video was deleted or changed meanwhile. Try again.");
  }
  return { videoId };
}

// What the screens show. Each read is meant for a live query, and progress changes about once a second.

import type { OfflineQuality } from "@reelpass/shared/offline";
import { db, isInTrash, isListed } from "../store/database.ts";
import type { KeptChoice, KeptProblem, KeptVideo } from "../store/kept-types.ts";
import { isUnderWay } from "../store/recordings.ts";
import { needsDownload } from "./plan.ts";
import { readStackIds, readStacks } from "./read-chosen.ts";

/** Why nothing is being downloaded for a team. */
export type KeptPause = "offline" | "uploads";

export interface KeptStatus extends Pick<KeptVideo, "videoId" | "choiceIds" | "heldFor" | "storedBytes"> {
  /** Its place among its stack's versions, from 1. */
  version: number;
  /** `blocked` has a `problem`. `paused` has a `pause`. A playable video is in any of them while it is updated. */
  state: "kept" | "downloading" | "queued" | "paused" | "blocked";
  /** Whether a whole copy is on the device. */
  isPlayable: boolean;
  /** That copy's quality, or else the coming one's. */
  quality: OfflineQuality;
  /** Set once a download's size is known. */
  progress?: { doneBytes: number; totalBytes: number };
  pause?: KeptPause;
  problem?: KeptProblem;
}

export interface KeptGroup {
  choice: KeptChoice;
  title: string;
  isInTrash: boolean;
  /** A video that several choices cover is in each of their groups. */
  videos: (KeptStatus & { title: string })[];
}

export interface KeptList {
  /** The newest choice first. */
  groups: KeptGroup[];
  /** What the team's copies take, each counted once. */
  storedBytes: number;
}

const OBSTACLES: Record<NonNullable<KeptVideo["obstacle"]>, string> = {
  embed: "It plays from YouTube or Vimeo, so there is no file to keep.",
  uploading: "It is downloaded once its upload has finished.",
  processing: "It is downloaded once the server has prepared it.",
  failed: "The server could not prepare it, so there is nothing to keep.",
};

/** Reads whether an upload or a recording is under way. Downloads leave the line and the disk to those. */
export async function isSendingWork(): Promise<boolean> {
  const online = await db.teams.filter(({ connection }) => connection === "online").primaryKeys();
  const moving = db.transfers.filter(
    ({ hold, source, teamId }) => !hold && (!!source || online.includes(teamId)),
  );
  return (await moving.count()) > 0 || (await db.recordings.filter(isUnderWay).count()) > 0;
}

async function readPause(teamId: string): Promise<KeptPause | undefined> {
  if ((await db.teams.get(teamId))?.connection !== "online") {
    return "offline";
  }
  return (await isSendingWork()) ? "uploads" : undefined;
}

function toStatus(row: KeptVideo, pause: KeptPause | undefined): KeptStatus {
  const { videoId, choiceIds, heldFor, storedBytes, copy, download, wanted, obstacle, problem } = row;
  const known = {
    ...{ videoId, choiceIds, heldFor, storedBytes },
    version: row.versionIds.length,
    isPlayable: copy !== undefined,
    quality: (copy ?? download ?? wanted).quality,
  };
  if (obstacle && !copy) {
    return { ...known, state: "blocked", problem: { reason: obstacle, message: OBSTACLES[obstacle] } };
  }
  if (copy && !needsDownload(row)) {
    return { ...known, state: "kept" };
  }
  const progress = download && { doneBytes: download.doneBytes, totalBytes: download.totalBytes };
  // With no connection, a failed request or a wait for the server is no longer the cause.
  if (problem && !(pause === "offline" && ["error", "preparing"].includes(problem.reason))) {
    return { ...known, state: "blocked", progress, problem };
  }
  return { ...known, state: pause ? "paused" : download ? "downloading" : "queued", progress, pause };
}

/** Reads the state of each of a team's kept versions, by its id. */
export async function readKeptStatuses(teamId: string): Promise<Map<string, KeptStatus>> {
  const rows = (await db.keptVideos.where({ teamId }).toArray()).filter((row) => !row.unwantedSince);
  const pause = rows.some(needsDownload) ? await readPause(teamId) : undefined;
  return new Map(rows.map((row) => [row.videoId, toStatus(row, pause)]));
}

/** Reads one version's state. Undefined if it is not kept. */
export async function readKeptStatus(videoId: string): Promise<KeptStatus | undefined> {
  const row = await db.keptVideos.get(videoId);
  if (!row || row.unwantedSince) {
    return undefined;
  }
  return toStatus(row, needsDownload(row) ? await readPause(row.teamId) : undefined);
}

/** Reads a team's choices, the newest first. */
export async function readKeptChoices(teamId: string): Promise<KeptChoice[]> {
  return (await db.keptChoices.where({ teamId }).sortBy("chosenAt")).reverse();
}

/** Reads the row that names a choice. For a video, that is its stack's newest version. */
async function readSubject(choice: KeptChoice) {
  const { teamId, kind, id } = choice;
  if (kind !== "video") {
    return (kind === "project" ? db.projects : db.collections).get([teamId, id]);
  }
  const [versions = []] = (await readStacks(teamId, await readStackIds(choice))).values();
  return versions.findLast(isListed) ?? versions.at(-1);
}

/** Reads everything that is kept of a team, with titles. */
export async function readKeptList(teamId: string): Promise<KeptList> {
  const statuses = [...(await readKeptStatuses(teamId)).values()];
  const rows = await db.videos.bulkGet(statuses.map(({ videoId }) => [teamId, videoId]));
  const { compare } = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
  const videos = statuses
    .map((status, index) => ({ ...status, title: rows[index]?.value?.title ?? "" }))
    .sort((first, second) => compare(first.title, second.title) || second.version - first.version);
  const choices = await readKeptChoices(teamId);
  const videosOf = new Map(choices.map(({ id }) => [id, [] as KeptGroup["videos"]]));
  for (const video of videos) {
    for (const choiceId of video.choiceIds) {
      videosOf.get(choiceId)?.push(video);
    }
  }
  const groups = choices.map(async (choice) => {
    const subject = await readSubject(choice);
    return {
      choice,
      title: subject?.value?.title ?? "",
      isInTrash: isInTrash(subject),
      videos: videosOf.get(choice.id) ?? [],
    };
  });
  return {
    groups: await Promise.all(groups),
    storedBytes: statuses.reduce((sum, { storedBytes }) => sum + storedBytes, 0),
  };
}

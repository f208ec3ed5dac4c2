// A video's states, and every transition between them. `applyTransition` is the only code that sets a status.

import type { VideoStatus } from "@reelpass/shared/api";
import type { FileKind } from "../../platform/db/file-tables.ts";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { JobKind } from "../../platform/jobs/job-kinds.ts";

interface Transition {
  from: readonly VideoStatus[];
  to: VideoStatus;
  /** Whether it deletes the upload and everything made from it. The poster and captions stay. */
  dropsUpload?: boolean;
}

export const TRANSITIONS = {
  /** A new upload can replace an unfinished or failed one, but never a video that people can watch. */
  startUpload: { from: ["uploading", "failed"], to: "uploading", dropsUpload: true },
  abandonUpload: { from: ["uploading"], to: "uploading", dropsUpload: true },
  refuseUpload: { from: ["uploading"], to: "failed", dropsUpload: true },
  finishUpload: { from: ["uploading"], to: "processing" },
  becomePlayable: { from: ["processing"], to: "ready" },
  /** Only for a fault of the file, or a conversion that this server has no ffmpeg for. */
  fail: { from: ["processing"], to: "failed" },
  retry: { from: ["failed"], to: "processing" },
  loseCopy: { from: ["ready"], to: "processing" },
  loseOriginal: { from: ["uploading", "processing", "ready", "failed"], to: "failed" },
} as const satisfies Record<string, Transition>;

export type TransitionName = keyof typeof TRANSITIONS;

/** What entering each state triggers, in the same transaction. */
export const ON_ENTERING: Record<
  VideoStatus,
  { jobs?: JobKind[]; drops?: FileKind[]; event?: "video.ready" | "video.failed" }
> = {
  uploading: {},
  processing: { jobs: ["inspect"], drops: ["ahead"] },
  ready: { jobs: ["poster", "thumbnails"], event: "video.ready" },
  failed: { drops: ["segment", "smaller"], event: "video.failed" },
};

export function canTransition({ status }: Pick<VideoRow, "status">, name: TransitionName): boolean {
  const transition: Transition = TRANSITIONS[name];
  return transition.from.includes(status);
}

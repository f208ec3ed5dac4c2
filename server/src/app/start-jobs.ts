// Gives each kind of job its handler. Mail and webhook jobs run only in servers, which have their settings.

import { availableParallelism } from "node:os";
import { tidyDocument } from "../library/projection/tidy-document.ts";
import { createContainerReader } from "../media/conversion/container-reader.ts";
import type { ConversionNeeds } from "../media/conversion/needs.ts";
import { withinReserve } from "../media/conversion/within-reserve.ts";
import { conversionJobs } from "../media/kinds/jobs.ts";
import { runFingerprintJob } from "../media/maps/fingerprint-job.ts";
import { runMatchJob } from "../media/maps/match-job.ts";
import { createMatcher } from "../media/maps/matcher.ts";
import { watchForFfmpeg } from "../media/maps/watch-for-ffmpeg.ts";
import { sendDigest } from "../notifications/notify/digests.ts";
import { sendQueuedMail } from "../notifications/notify/send-mail.ts";
import { attemptDelivery } from "../notifications/webhooks/deliveries.ts";
import { eraseTeam } from "../people/teams/delete-team.ts";
import type { Settings } from "../platform/config/settings.ts";
import type { JobHandlers } from "../platform/jobs/job-kinds.ts";
import { startRunner } from "../platform/jobs/runner.ts";
import type { DiskSpace } from "../platform/storage/disk-space.ts";
import type { Services } from "./services.ts";

const LIGHT_SLOTS = 4;
/** A team gets one of these at a time, so its long film never keeps another team's versions from being matched. */
const MATCHING_SLOTS = 2;
/** Shared between teams in the same way. They are apart from the conversions' slots, so no upload waits for one. */
const SMALLER_COPY_SLOTS = 2;

/** Job slots for mail and webhooks. These jobs only wait on the network, so many can run at once. */
const NOTIFICATION_SLOTS = { mail: 4, webhooks: 200 };

type Needs = Omit<ConversionNeeds, "reader"> & { settings: Pick<Settings, "jobs">; space?: DiskSpace };

export async function startJobs(
  needs: Needs,
  extraHandlers: JobHandlers = {},
): Promise<{ stop(): Promise<void> }> {
  const heavy = needs.settings.jobs ?? Math.max(2, Math.floor(availableParallelism() / 2));
  const light = heavy && LIGHT_SLOTS;
  const smaller = Math.min(heavy, SMALLER_COPY_SLOTS);
  const reader = createContainerReader(needs.log, LIGHT_SLOTS + heavy + smaller);
  const matching = heavy && MATCHING_SLOTS;
  const matcher = createMatcher(MATCHING_SLOTS);
  const handlers: JobHandlers = {
    ...conversionJobs({ ...needs, reader }),
    fingerprint: (job, signal) => runFingerprintJob({ ...needs, reader }, job, signal),
    match: (job, signal) => runMatchJob({ ...needs, matcher }, job, signal),
    tidyDocument: ({ teamId }) => tidyDocument(needs, teamId),
    eraseTeam: ({ subjectId }) => eraseTeam(needs, subjectId),
    ...extraHandlers,
  };
  for (const kind of ["remux", "convert", "smallerCopy", "fingerprint"] as const) {
    const handler = handlers[kind];
    if (handler && needs.space) {
      handlers[kind] = withinReserve(needs.database, needs.space, handler);
    }
  }
  const runner = await startRunner(needs, handlers, {
    light,
    heavy,
    smaller,
    matching,
    ...NOTIFICATION_SLOTS,
  });
  const watch = matching > 0 ? watchForFfmpeg(needs) : undefined;
  return {
    async stop() {
      await watch?.stop();
      await runner.stop();
      await matcher.close();
      await reader.close();
    },
  };
}

/** The mail and webhook handlers. Without a mailer, mail jobs are left for a server that has one. */
export function notificationJobs(needs: Services): JobHandlers {
  const { mailer } = needs;
  return {
    delivery: (job, signal) => attemptDelivery(needs, job.subjectId, signal),
    ...(mailer && {
      mail: (job, signal) => sendQueuedMail({ ...needs, mailer }, job.subjectId, signal),
      digest: (job, signal) => sendDigest({ ...needs, mailer }, job.subjectId, signal),
    }),
  };
}

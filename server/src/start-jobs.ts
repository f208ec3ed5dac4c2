// Gives each kind of job its handler. Those that reach out run only in servers, which have the settings for them.

import { availableParallelism } from "node:os";
import type { Settings } from "./config/settings.ts";
import { createContainerReader } from "./conversion/container-reader.ts";
import { conversionJobs } from "./conversion/jobs.ts";
import type { ConversionNeeds } from "./conversion/needs.ts";
import type { JobHandlers } from "./jobs/job-kinds.ts";
import { startRunner } from "./jobs/runner.ts";
import { sendDigest } from "./notify/digests.ts";
import { sendQueuedMail } from "./notify/send-mail.ts";
import { tidyDocument } from "./projection/tidy-document.ts";
import type { Services } from "./services.ts";
import { eraseTeam } from "./teams/delete-team.ts";
import { attemptDelivery } from "./webhooks/deliveries.ts";

const LIGHT_SLOTS = 4;

/** They only wait on sockets. */
const OUTREACH_SLOTS = { mail: 4, webhooks: 200 };

type Needs = Omit<ConversionNeeds, "reader"> & { settings: Pick<Settings, "jobs"> };

export async function startJobs(
  needs: Needs,
  outreach: JobHandlers = {},
): Promise<{ stop(): Promise<void> }> {
  const heavy = needs.settings.jobs ?? Math.max(2, Math.floor(availableParallelism() / 2));
  const light = heavy && LIGHT_SLOTS;
  const reader = createContainerReader(needs.log, LIGHT_SLOTS + heavy);
  const handlers: JobHandlers = {
    ...conversionJobs({ ...needs, reader }),
    tidyDocument: ({ teamId }) => tidyDocument(needs, teamId),
    eraseTeam: ({ subjectId }) => eraseTeam(needs, subjectId),
    ...outreach,
  };
  const runner = await startRunner(needs, handlers, { light, heavy, ...OUTREACH_SLOTS });
  return {
    async stop() {
      await runner.stop();
      await reader.close();
    },
  };
}

/** Without a mail server, mail waits for a server that has one. */
export function outreachJobs(needs: Services): JobHandlers {
  const { mailer } = needs;
  return {
    delivery: (job, signal) => attemptDelivery(needs, job.subjectId, signal),
    ...(mailer && {
      mail: (job, signal) => sendQueuedMail({ ...needs, mailer }, job.subjectId, signal),
      digest: (job, signal) => sendDigest({ ...needs, mailer }, job.subjectId, signal),
    }),
  };
}

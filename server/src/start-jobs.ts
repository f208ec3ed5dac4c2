// Gives each kind of job its handler, for a server and for `reelpass worker`.

import { availableParallelism } from "node:os";
import type { Settings } from "./config/settings.ts";
import { createContainerReader } from "./conversion/container-reader.ts";
import { conversionJobs } from "./conversion/jobs.ts";
import type { ConversionNeeds } from "./conversion/needs.ts";
import type { JobHandlers } from "./jobs/job-kinds.ts";
import { startRunner } from "./jobs/runner.ts";
import { tidyDocument } from "./projection/tidy-document.ts";

const LIGHT_SLOTS = 4;

type Needs = Omit<ConversionNeeds, "reader"> & { settings: Pick<Settings, "jobs"> };

export async function startJobs(needs: Needs): Promise<{ stop(): Promise<void> }> {
  const heavySlots = needs.settings.jobs ?? Math.max(2, Math.floor(availableParallelism() / 2));
  const reader = createContainerReader(needs.log, LIGHT_SLOTS + heavySlots);
  const handlers: JobHandlers = {
    ...conversionJobs({ ...needs, reader }),
    tidyDocument: ({ teamId }) => tidyDocument(needs, teamId),
  };
  const runner = await startRunner(needs, handlers, { light: LIGHT_SLOTS, heavy: heavySlots });
  return {
    async stop() {
      await runner.stop();
      await reader.close();
    },
  };
}

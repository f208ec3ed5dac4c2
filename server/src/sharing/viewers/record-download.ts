import type { Logger } from "pino";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { DOWNLOADED, recordWatched } from "./record-viewer.ts";

/** Notes who downloaded which file. A failure to note it does not stop the download. */
export async function recordDownload(
  needs: TeamWriter & { log: Logger },
  { teamId, viewerId }: { teamId: string; viewerId: string | null },
  videoId: string,
  file: keyof typeof DOWNLOADED,
): Promise<void> {
  if (viewerId) {
    await changeTeam(needs, teamId, (change) =>
      recordWatched(change, { viewerId, videoId }, { downloaded: DOWNLOADED[file] }),
    ).catch((err) => needs.log.warn({ err }, "could not note a download"));
  }
}

import { RequestError } from "@reelpass/shared/http-client";
import { liveQuery } from "dexie";
import pLimit from "p-limit";
import { db, rowsSince } from "../store/database.ts";
import { savePoster } from "../store/posters.ts";
import { sendToServer } from "../store/session.ts";

async function cachePoster(teamId: string, videoId: string): Promise<void> {
  const response = await sendToServer("GET", `/videos/${videoId}/poster`).catch((error) =>
    error instanceof RequestError && error.status === 404 ? undefined : Promise.reject(error),
  );
  if (response) {
    await savePoster(teamId, videoId, await response.blob());
  }
}

async function cacheTeam(teamId: string): Promise<void> {
  const team = await db.teams.get(teamId);
  const videos = team ? await rowsSince(db.videos, teamId, team.postersRevision).toArray() : [];
  for (const { id: videoId, value, facts } of videos.toReversed()) {
    if (value && facts.media?.hasPoster && (await db.posters.where({ videoId }).count()) === 0) {
      await cachePoster(teamId, videoId);
    }
  }
  const newest = videos.at(-1);
  if (newest) {
    // A team that was taken off the device meanwhile, and has come back, counts its revisions afresh.
    await db.teams
      .where({ id: teamId })
      .filter(({ newsSince }) => newsSince === team?.newsSince)
      .modify({ postersRevision: newest.revision });
  }
}

/** Fetches each video's poster once, so that the library shows them offline. */
export function cachePosters(): void {
  const runQueued = pLimit(1);
  liveQuery(() => db.teams.toArray()).subscribe((teams) => {
    for (const { id } of teams.filter(({ connection }) => connection === "online")) {
      // A failure is tried again at the team's next change, which a reconnection is.
      runQueued(cacheTeam, id).catch((error) => console.warn("Posters could not be fetched", error));
    }
  });
}

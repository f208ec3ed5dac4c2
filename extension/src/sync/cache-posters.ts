import { RequestError } from "@reelpass/shared/http-client";
import { liveQuery } from "dexie";
import { db, rowsSince, type Team } from "../store/database.ts";
import { sendToServer } from "../store/session.ts";

/** Fetches each video's poster once, so that the library shows them offline. */
export function cachePosters(): void {
  const checkedRevisions = new Map<string, number>();
  let working = Promise.resolve();

  async function cacheTeam({ id: teamId, revision }: Team): Promise<void> {
    const checked = checkedRevisions.get(teamId) ?? 0;
    // A lower revision means that the team was taken off the device and has come back.
    const videos = await rowsSince(db.videos, teamId, checked <= revision ? checked : 0).toArray();
    for (const { id: videoId } of videos
      .filter(({ value, facts }) => value && facts.media?.hasPoster)
      .reverse()) {
      if ((await db.posters.where({ videoId }).count()) === 0) {
        const response = await sendToServer("GET", `/videos/${videoId}/poster`).catch((error) =>
          error instanceof RequestError && error.status === 404 ? undefined : Promise.reject(error),
        );
        const image = await response?.blob();
        await db.transaction("rw", db.teams, db.posters, async () => {
          if (image && (await db.teams.get(teamId))) {
            await db.posters.put({ videoId, teamId, image });
          }
        });
      }
    }
    checkedRevisions.set(teamId, revision);
  }

  liveQuery(() => db.teams.toArray()).subscribe((teams) => {
    for (const team of teams.filter(({ connection }) => connection === "online")) {
      // A failure is tried again at the team's next change, which a reconnection is.
      working = working.then(() => cacheTeam(team)).catch(() => undefined);
    }
  });
}

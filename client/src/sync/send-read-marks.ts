import { db, type ReadMark } from "../store/database.ts";
import { askServer, readSession, serverSupports } from "../store/session.ts";
import { keepSending } from "./keep-sending.ts";

async function readUnsent(): Promise<ReadMark[]> {
  const session = await readSession();
  const online = (await db.teams.toArray())
    .filter(({ connection }) => connection === "online")
    .map(({ id }) => id);
  const marks = await db.readMarks.where({ isUnsent: 1 }).toArray();
  return session && serverSupports(session, "activity")
    ? marks.filter(({ teamId }) => online.includes(teamId))
    : [];
}

async function sendAll(): Promise<void> {
  for (const { videoId, upTo } of await readUnsent()) {
    // A video that has been deleted needs no mark.
    await askServer("PUT", `/videos/${videoId}/read`, { upTo }).catch(
      (error) => error.status === 404 || Promise.reject(error),
    );
    await db.readMarks
      .where({ videoId })
      .filter((mark) => mark.upTo === upTo)
      .modify({ isUnsent: 0 });
  }
}

export function keepSendingReadMarks(): void {
  keepSending("A read mark", async () => (await readUnsent()).length, sendAll);
}

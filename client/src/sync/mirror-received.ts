import type { Fact } from "@reelpass/shared/facts";
import { db } from "../store/database.ts";
import { askServer, requireSession, serverSupports } from "../store/session.ts";

/** Stores what guests have sent. When the facts start over, as after a restore, the earlier summary no longer holds. */
export async function mirrorReceived(teamId: string, facts: Fact[], startsOver: boolean): Promise<void> {
  const fact = facts.findLast((each) => each.kind === "received");
  if (fact || startsOver) {
    const received = fact && { count: fact.count, arriving: fact.arriving, batches: fact.batches };
    await db.teams.update(teamId, { received, mayLackReceived: false });
  }
}

/** Fetches each summary whose fact this device may have ignored before it was updated. Call it with a fresh account. */
export async function fetchMissedReceived(): Promise<void> {
  const lacking = () => db.teams.filter(({ mayLackReceived }) => mayLackReceived === true);
  const isSupported = serverSupports(await requireSession(), "received");
  for (const teamId of await lacking().primaryKeys()) {
    const summary = isSupported ? await askServer("GET", `/teams/${teamId}/received/summary`) : undefined;
    // A fact that has arrived meanwhile may be newer.
    await lacking()
      .and(({ id }) => id === teamId)
      .modify({ received: summary?.count ? summary : undefined, mayLackReceived: false });
  }
}

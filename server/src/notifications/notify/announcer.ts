// Dispatches each event to the webhooks and digests that want it. The team's event cursor advances in the
// same transaction, so each event is dispatched once, even with several servers or after a crash.

import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import type { Logger } from "pino";
import { readTeam } from "../../platform/db/read-rows.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { readEvents } from "../../platform/events/events.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import { addDelivery, type Payload } from "../webhooks/deliveries.ts";
import { listReceivers } from "../webhooks/webhooks.ts";
import { addBatchesToDigests, addToDigests } from "./digests.ts";
import { resolveBatch, toBatchPayload } from "./received-batch.ts";
import { resolveEvent, toPayload } from "./resolved-event.ts";

const PAGE_SIZE = 50;

/** Lets a burst of events be dispatched together. */
const BATCHING_DELAY = 100;

interface Needs extends TeamWriter {
  log: Logger;
  mailer: Mailer | undefined;
  publicUrl(): string;
}

/** Dispatches one page of the team's events. Returns whether there may be more. */
function announcePage(needs: Needs, teamId: string): Promise<boolean> {
  return changeTeam(needs, teamId, async (change) => {
    const { sql } = change;
    const team = await readTeam(sql, teamId);
    const webhooks = await listReceivers(sql, teamId);
    const events =
      webhooks.length > 0 || needs.mailer ? await readEvents(sql, teamId, team.announcedSeq, PAGE_SIZE) : [];
    const resolvedEvents = [];
    const batches = [];
    async function deliver(seq: number, payload: Payload): Promise<void> {
      for (const webhook of webhooks.filter(({ wants }) => wants(seq, payload.type))) {
        await addDelivery(change, webhook, payload);
      }
    }
    for (const event of events) {
      if (event.type === "files.received") {
        const batch = await resolveBatch(sql, event);
        if (batch) {
          batches.push(batch);
          await deliver(event.seq, toBatchPayload(needs.publicUrl(), batch));
        }
      } else {
        const resolved = await resolveEvent(sql, teamId, event);
        if (resolved) {
          resolvedEvents.push(resolved);
          await deliver(event.seq, toPayload(needs.publicUrl(), resolved));
        }
      }
    }
    if (needs.mailer) {
      await addBatchesToDigests(change, batches);
      await addToDigests(change, resolvedEvents);
    }
    const announcedSeq = events[PAGE_SIZE - 1]?.seq ?? team.eventSeq;
    if (announcedSeq !== team.announcedSeq) {
      await sql.updateTable("teams").set({ announcedSeq }).where("id", "=", teamId).execute();
    }
    return announcedSeq < team.eventSeq;
  });
}

export function startAnnouncer(needs: Needs) {
  const { database, log } = needs;
  const waiting = new Set<string>();
  const serially = pLimit(1);
  let isStopped = false;

  async function announceWaiting(): Promise<void> {
    // A team with more events is added back at the end of the set, so this loop reaches it again.
    for (const teamId of waiting) {
      waiting.delete(teamId);
      const hasMore =
        !isStopped &&
        (await announcePage(needs, teamId).catch((err) =>
          log.error({ err, teamId }, "could not announce events; it will be tried again"),
        ));
      if (hasMore) {
        waiting.add(teamId);
      }
    }
  }

  function announceAll(): Promise<void> {
    return serially(async () => {
      const teams = await database.sql
        .selectFrom("teams")
        .select("id")
        .whereRef("announcedSeq", "<", "eventSeq")
        .execute();
      for (const { id } of teams) {
        waiting.add(id);
      }
      await announceWaiting();
    }).catch((err) => log.error({ err }, "could not look for events to announce"));
  }

  database.listen((notice) => {
    if (notice.type === "events" && !isStopped) {
      waiting.add(notice.teamId);
      void (serially.pendingCount === 0 && serially(() => sleep(BATCHING_DELAY).then(announceWaiting)));
    }
  });
  // For notices that were lost, and attempts that failed.
  const timer = setInterval(announceAll, 30 * SECOND);
  void announceAll();

  return {
    announceAll,
    stop(): Promise<void> {
      isStopped = true;
      clearInterval(timer);

      return serially(() => undefined);
    },
  };
}

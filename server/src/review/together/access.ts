// Checks who may stay in a session, and what its link shows. It runs after a change in the team, after a change of
// video and on a timer, and never for a movement.

import { setTimeout as sleep } from "node:timers/promises";
import { isExpired } from "@reelpass/shared/time";
import { CLOSE, REFUSALS } from "@reelpass/shared/wire";
import pLimit, { type LimitFunction } from "p-limit";
import { isOpen } from "../../library/links/is-open.ts";
import type { Param } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { findAccesses } from "../../platform/http/guards/device-access.ts";
import { findInForce } from "../../sharing/access/grant-route.ts";
import { findShownByLink } from "../../sharing/access/shown-videos.ts";
import type { TogetherNeeds } from "./needs.ts";
import type { Session } from "./session.ts";
import { keyOf } from "./sessions.ts";
import type { Tab } from "./tab.ts";

/** A burst of changes is checked once. */
const MIN_CHECK_INTERVAL = 50;

export const CANNOT_CHECK = "The server cannot check your access right now.";

const openLink = (sql: Sql, teamId: Param<string>, linkId: Param<string>) =>
  sql
    .selectFrom("links")
    .select(["comments", "expiresAt"])
    .where("id", "=", linkId)
    .where("teamId", "=", teamId)
    .where(isOpen);

/** Returns undefined unless the link is the team's, and guests can open it. */
export async function findOpenLink({ database, now }: TogetherNeeds, teamId: string, linkId: string) {
  const link = await database.lookUp(openLink, teamId, linkId);
  // Guests know one another's names from comments, and so not where those are off.
  return link && !isExpired(link, now()) ? { showsGuestNames: link.comments !== "off" } : undefined;
}

/** Closes the tabs whose access has ended, and updates members' roles. */
export async function closeRefused(needs: TogetherNeeds, teamId: string, tabs: Tab[]): Promise<void> {
  const holdersOf = (kind: string) => [
    ...new Set(tabs.filter(({ visitor }) => visitor.kind === kind).map(({ holder }) => holder)),
  ];
  const [grants, devices] = [holdersOf("guest"), holdersOf("member")];
  const inForce = await findInForce(needs, grants);
  const accesses = devices.length > 0 ? await findAccesses(needs.database.sql, teamId, devices) : [];
  for (const tab of tabs) {
    const access = accesses[devices.indexOf(tab.holder)] ?? { refusal: "notSignedIn" };
    if (tab.visitor.kind === "guest") {
      if (!inForce.has(tab.holder)) {
        tab.close(CLOSE.notSignedIn, "Access to this video has ended.");
      }
    } else if (access.role) {
      tab.visitor.role = access.role;
    } else {
      tab.close(REFUSALS[access.refusal].code, REFUSALS[access.refusal].reason);
    }
  }
}

async function checkSession(needs: TogetherNeeds, session: Session): Promise<void> {
  const { teamId, linkId } = session.info;
  const { videoId } = session.lead.playhead;
  const link = linkId ? await findOpenLink(needs, teamId, linkId) : undefined;
  await closeRefused(needs, teamId, [...session.tabs.keys()]);
  if (!linkId) {
    return;
  }
  if (!link) {
    return needs.sessions.end(keyOf(session.info), "The session's link is no longer open.");
  }
  for (const [tab, seat] of session.tabs) {
    if (!seat.isMember && seat.isNamedToGuests !== link.showsGuestNames) {
      session.setSeat(tab, { ...seat, isNamedToGuests: link.showsGuestNames });
    }
  }
  session.setShown(videoId, (await findShownByLink(needs.database, linkId, videoId)) === videoId);
}

/** Returns a function that has a session checked soon. `onChecked` runs after each check. */
export function createAccessChecker(needs: TogetherNeeds, onChecked: (session: Session) => void) {
  const queues = new WeakMap<Session, LimitFunction>();

  async function run(session: Session): Promise<void> {
    try {
      if (session.tabs.size > 0) {
        await checkSession(needs, session);
        onChecked(session);
      }
    } catch (err) {
      needs.log.error({ err }, "could not check who may watch together");
      for (const tab of [...session.tabs.keys()]) {
        tab.close(CLOSE.tryLater, CANNOT_CHECK);
      }
    }
    await sleep(MIN_CHECK_INTERVAL);
  }

  return (session: Session): void => {
    const serially = queues.get(session) ?? pLimit(1);
    queues.set(session, serially);
    if (session.tabs.size > 0 && serially.pendingCount === 0) {
      void serially(run, session);
    }
  };
}

// What happens by the clock. Silence is counted in ticks, not in time, so that a process that has stalled does not
// take everyone else for dead.

import { SECOND } from "@reelpass/shared/time";
import { TOGETHER_LIMITS } from "@reelpass/shared/together/limits";
import { CLOSE } from "@reelpass/shared/wire";
import type { Session } from "./session.ts";
import { keyOf, type Sessions } from "./sessions.ts";
import type { Tab } from "./tab.ts";

export const TICK = SECOND;

/** How many ticks each may last. A follower's silence holds nobody up, so it is borne for longer. */
export const PATIENCE = { presenter: 6, follower: 30, process: 5, beforeJoining: 10, unseenPresenter: 2 };

export function createExpiry(sessions: Sessions) {
  const waitedTicks = new WeakMap<Tab, number>();
  const records = new WeakMap<Session, { anyoneAt: number; memberAt: number; unseenTicks: number }>();

  function tickTab(tab: Tab): void {
    const { line } = tab;
    const session = sessions.ofTab(tab);
    const waited = session ? 0 : (waitedTicks.get(tab) ?? 0) + 1;
    waitedTicks.set(tab, waited);
    line.tick();
    if (waited > PATIENCE.beforeJoining) {
      tab.close(CLOSE.tryLater, `Send start or join within ${PATIENCE.beforeJoining} seconds.`);
    } else if (line.silentTicks > (session?.isPresenter(tab) ? PATIENCE.presenter : PATIENCE.follower)) {
      tab.close(CLOSE.tryLater, "The connection went silent.");
    }
  }

  function forgetSilentProcesses(session: Session): void {
    for (const [processId, remote] of session.remote) {
      remote.silentTicks += 1;
      if (remote.silentTicks > PATIENCE.process) {
        session.setRemoteSeats(processId, []);
      }
    }
  }

  function tickSession(session: Session): void {
    forgetSilentProcesses(session);
    const time = sessions.time();
    const { seats, lead, tabs } = session;
    const record = records.get(session) ?? { anyoneAt: time, memberAt: time, unseenTicks: 0 };
    records.set(session, record);
    record.anyoneAt = seats.length > 0 ? time : record.anyoneAt;
    record.memberAt = seats.some(({ isMember }) => isMember) ? time : record.memberAt;
    // A new presenter's name can arrive before their own process has listed them.
    record.unseenTicks = lead.presenterId && !session.seatOf(lead.presenterId) ? record.unseenTicks + 1 : 0;

    // A process with no tab in a session decides nothing for the others, since it may be the one that is cut off.
    if (tabs.size === 0) {
      if (time - record.anyoneAt > TOGETHER_LIMITS.emptyFor) {
        sessions.forget(session);
      }
    } else if (time - record.memberAt > TOGETHER_LIMITS.withoutMemberFor) {
      sessions.end(keyOf(session.info), "The session ended because everyone from the team had left.");
    } else if (record.unseenTicks >= PATIENCE.unseenPresenter) {
      session.dropPresenter();
    } else if (lead.awaitedId && [...tabs.values()].some(({ id }) => id === lead.awaitedId)) {
      // Another process took this one for dead.
      session.setPresenter(lead.awaitedId);
    }
  }

  return (tabs: Iterable<Tab>): void => {
    [...tabs].filter(({ isClosed }) => !isClosed).forEach(tickTab);
    sessions.all.forEach(tickSession);
  };
}

// Keeps the sessions of several server processes alike, through the database's channel. One bulletin is in flight
// at a time, and the next holds only the newest of what changed meanwhile, so a slow database builds no queue.

import { once } from "node:events";
import { SECOND } from "@reelpass/shared/time";
import type { Logger } from "pino";
import type { ProcessChannel } from "../../platform/db/database.ts";
import { PeerClocks } from "./peer-clocks.ts";
import { DETAIL, type Report, Reports } from "./reports.ts";
import type { Session } from "./session.ts";
import { keyOf, type Sessions } from "./sessions.ts";

/** Longer than a tick, in which every session with a participant is reported. */
const ANSWER_WAIT = 1.5 * SECOND;
const EVERY_SESSION = "*";

interface Bulletin {
  from: string;
  sentAt: number;
  reports: Report[];
  endings: [key: string, reason: string][];
  /** The keys of the sessions that the sender wants reported in full. */
  wanted: string[];
}

export class Peers {
  readonly #clocks = new PeerClocks();
  readonly #reports: Reports;
  readonly #due = new Map<Session, number>();
  readonly #endings = new Map<string, string>();
  readonly #wanted = new Set<string>();
  #sending: Promise<void> | undefined;
  #isFailing = false;
  #isStopped = false;

  constructor(
    private readonly sessions: Sessions,
    private readonly channel: ProcessChannel,
    private readonly log: Logger,
  ) {
    this.#reports = new Reports(sessions);
  }

  async start(): Promise<void> {
    this.sessions.on("changed", (session, change, isOwn) => {
      const isNews = change === "marks" ? session.remote.size > 0 : change !== "shown";
      if (isOwn && isNews) {
        this.#report(session, change === "seats" ? DETAIL.seats : DETAIL.lead);
      }
    });
    this.sessions.on("ended", (key, reason) => this.#reportEnding(key, reason));
    await this.channel.listen((json) => {
      try {
        this.#hear(JSON.parse(json));
      } catch (err) {
        this.log.error({ err }, "could not read another server's sessions");
      }
    });
    this.#want(EVERY_SESSION);
  }

  tick(): void {
    this.#clocks.tick();
    for (const session of this.sessions.all.filter(({ tabs }) => tabs.size > 0)) {
      this.#report(session, DETAIL.seats);
    }
  }

  /** Asks for a session, and waits until it is known or no answer can be expected. */
  async ask(key: string): Promise<void> {
    const signal = AbortSignal.timeout(ANSWER_WAIT);
    this.#want(key);
    while (!signal.aborted && !this.sessions.find(key)) {
      // It rejects only when the time is up.
      await once(this.sessions, "listed", { signal }).catch(() => {});
    }
  }

  /** Sends what is due, and then nothing more. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#sending;
  }

  #hear({ from, sentAt, reports, endings, wanted }: Bulletin): void {
    const { sessions } = this;
    if (from === sessions.processId || this.#isStopped) {
      return;
    }
    const offset = this.#clocks.observe(from, sentAt, sessions.time());
    for (const [key, reason] of endings) {
      sessions.end(key, reason, false);
    }
    for (const report of reports) {
      this.#hearReport(from, offset, report);
    }
    for (const key of wanted) {
      const ending = sessions.endingOf(key);
      if (ending) {
        this.#reportEnding(key, ending);
      }
      for (const session of key === EVERY_SESSION ? sessions.all : [sessions.find(key) ?? []].flat()) {
        this.#report(session, DETAIL.wholeDrawing);
      }
    }
  }

  #hearReport(from: string, offset: number, report: Report): void {
    const key = keyOf(report.info);
    const ending = this.sessions.endingOf(key);
    if (ending) {
      this.#reportEnding(key, ending);
      return;
    }
    const wasThere = this.sessions.find(key)?.remote.has(from);
    if (!this.#reports.read(from, offset, report)) {
      this.#want(key);
    }
    const session = this.sessions.find(key);
    if (!wasThere && session?.remote.has(from) && session.tabs.size > 0) {
      this.#report(session, DETAIL.wholeDrawing);
    }
  }

  #report(session: Session, detail: number): void {
    this.#due.set(session, Math.max(detail, this.#due.get(session) ?? 0));
    this.#wake();
  }

  #reportEnding(key: string, reason: string): void {
    this.#endings.set(key, reason);
    this.#wake();
  }

  #want(key: string): void {
    this.#wanted.add(key);
    this.#wake();
  }

  #wake(): void {
    if (!this.#isStopped) {
      this.#sending ??= Promise.resolve().then(() => this.#sendAll());
    }
  }

  async #sendAll(): Promise<void> {
    while (this.#due.size + this.#endings.size + this.#wanted.size > 0) {
      try {
        await this.channel.send(JSON.stringify(this.#takeBulletin()));
        this.#isFailing = false;
      } catch (error) {
        // The next tick reports again. The error itself can hold the connection's password.
        this.log[this.#isFailing ? "debug" : "warn"](
          { cause: String(error) },
          "could not reach other servers",
        );
        this.#isFailing = true;
      }
    }
    this.#sending = undefined;
  }

  #takeBulletin(): Bulletin {
    const { sessions } = this;
    const [due, endings, wanted] = [[...this.#due], [...this.#endings], [...this.#wanted]];
    this.#due.clear();
    this.#endings.clear();
    this.#wanted.clear();
    const reports = due
      .filter(([session]) => sessions.find(keyOf(session.info)) === session)
      .map(([session, detail]) => this.#reports.write(session, detail));
    return { from: sessions.processId, sentAt: sessions.time(), reports, endings, wanted };
  }
}

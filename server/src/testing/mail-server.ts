import { MINUTE } from "@reelpass/shared/time";
import { expect, onTestFinished } from "vitest";
import { SENDER, startMailbox } from "./mailbox.ts";
import { testServer } from "./test-server.ts";

/** A test server that has mail, and the mailbox that it sends to. */
export async function serverWithMail(flags = {}) {
  const mailbox = await startMailbox();
  onTestFinished(mailbox.stop);
  const server = await testServer({ "smtp-url": mailbox.url, "mail-from": SENDER, ...flags });

  /** Lets so many minutes pass, and waits for all the mail that is due by then. */
  async function pass(minutes = 0) {
    await server.running.announce();
    server.advance(minutes * MINUTE + 1);
    server.running.services.database.announce({ type: "jobs" });
    const due = () =>
      server.sql
        .selectFrom("jobs")
        .selectAll()
        .where("kind", "in", ["mail", "digest"])
        .where("runAt", "<=", server.now())
        .execute();
    await expect.poll(due, { interval: 10 }).toEqual([]);
  }
  return { server, owner: server.owner, mailbox, pass };
}

import { expect, it, onTestFinished } from "vitest";
import { SENDER, startMailbox } from "../../testing/mailbox.ts";
import { readSettings } from "../config/settings.ts";
import { explainMailFailure } from "./explain-failure.ts";
import { openMailer } from "./mailer.ts";
import { inboxKey } from "./outbox.ts";
import { isUnknownRecipient } from "./refusals.ts";

const mailerAt = (url) => openMailer(readSettings({ "smtp-url": url, "mail-from": SENDER }, {}));
const refusal = (response) => ({
  command: "RCPT TO",
  response,
  responseCode: Number.parseInt(response, 10),
  message: "",
});

it("signs in with a password as it is pasted, or percent-encoded", async () => {
  const seen = [];
  const mailbox = await startMailbox({
    onAuth({ username, password }, _session, done) {
      seen.push(`${username} ${password}`);
      done(null, { user: username });
    },
  });
  onTestFinished(mailbox.stop);
  const passwords = ["BEV0/Vzq+1F=", "123/abc", "/first", "a#b?c", "p@ss:word@", "100%", "two wörds\\"];
  const given = [...passwords, ...passwords.map(encodeURIComponent)];
  await Promise.all(
    given.map(async (password) =>
      (await mailerAt(mailbox.url.replace("//", `//me@example.com:${password}@`))).verify(),
    ),
  );
  expect(seen.sort()).toEqual(
    [...passwords, ...passwords].map((password) => `me@example.com ${password}`).sort(),
  );
});

it.each([
  "550 No such user",
  "550 5.1.1 <sender@relay.example>: Recipient address rejected: User unknown in relay recipient table",
  "550-5.1.1 The email account that you tried to reach does not exist.\n550 5.1.1 Please try again",
  "550 5.1.10 RESOLVER.ADR.RecipientNotFound",
  "550 5.4.1 Recipient address rejected: Access denied",
  "550 Requested action not taken: mailbox unavailable",
  "550 Unrouteable address",
  "501 5.1.3 Bad recipient address syntax",
])("gives up on a recipient after %j", (response) => {
  expect(isUnknownRecipient(refusal(response))).toBe(true);
});

it.each([
  ["550 SMTP AUTH is required for message submission on port 587", "user and password"],
  ["550 5.7.1 Authentication required", "user and password"],
  [
    "550-Verification failed for <a@example.com>\n550-Unrouteable address\n550 Sender verify failed",
    "--mail-from",
  ],
  [
    "550 5.1.0 <a@example.com>: Sender address rejected: User unknown in virtual mailbox table",
    "--mail-from",
  ],
  ["553 5.1.8 Domain does not exist", "--mail-from"],
  ["554 5.7.1 Recipient address rejected: Access denied", "allowed to relay"],
  ["550 Relay not permitted", "allowed to relay"],
  ["550 Your IP is on a block list", "block list"],
  ["450 4.1.1 User unknown", "User unknown"],
  ["535 5.7.139 Authentication unsuccessful, basic authentication is disabled", "Microsoft 365"],
])("keeps the mail after %j, and says what to change", (response, advice) => {
  expect(isUnknownRecipient(refusal(response))).toBe(false);
  expect(explainMailFailure(refusal(response))).toContain(advice);
});

it("counts dotted names as one inbox only at Gmail", () => {
  expect(inboxKey("a.na+films@googlemail.com")).toBe(inboxKey("ana@gmail.com"));
  expect(inboxKey("a.na+films@example.com")).toBe(inboxKey("a.na@example.com"));
  expect(inboxKey("j.anson@example.com")).not.toBe(inboxKey("jan.son@example.com"));
});

import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export const SENDER = "Review <review@example.com>";

/** A real SMTP server on loopback, which keeps what it is sent. */
export async function startMailbox(options = {}) {
  let smtp;
  const mailbox = {
    port: 0,
    url: "",
    messages: [],
    /** Makes it answer every recipient with this code and text. */
    refusal: undefined,
    /** By the envelope, which is what decides where mail goes. */
    to: (address) => mailbox.messages.filter(({ recipients }) => recipients.includes(address)),
    codeFor: (address) => /^\d{6,9}$/m.exec(mailbox.to(address).at(-1)?.text)?.[0],

    async start() {
      smtp = new SMTPServer({
        authOptional: true,
        allowInsecureAuth: true,
        disabledCommands: ["STARTTLS"],
        disableReverseLookup: true,
        closeTimeout: 1,
        onRcptTo: (_address, _session, done) =>
          done(
            mailbox.refusal &&
              Object.assign(new Error(mailbox.refusal[1]), { responseCode: mailbox.refusal[0] }),
          ),
        async onData(stream, { envelope }, done) {
          const message = await simpleParser(stream, { skipImageLinks: true });
          mailbox.messages.push(
            Object.assign(message, { recipients: envelope.rcptTo.map(({ address }) => address) }),
          );
          done();
        },
        ...options,
      });
      // A sender that is killed resets its connection.
      smtp.on("error", () => undefined);
      await new Promise((resolve) => smtp.listen(mailbox.port, "127.0.0.1", resolve));
      mailbox.port = smtp.server.address().port;
      mailbox.url = `smtp://127.0.0.1:${mailbox.port}`;
    },
    stop: () => new Promise((resolve) => smtp.close(resolve)),
  };
  await mailbox.start();
  return mailbox;
}

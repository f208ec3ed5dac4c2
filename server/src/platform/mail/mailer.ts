import { MINUTE, SECOND } from "@reelpass/shared/time";
import { OperatorError } from "../config/operator-error.ts";
import type { Settings } from "../config/settings.ts";
import type { MailBrand, MailContent } from "./mail-content.ts";
import { LOGO_ID, oneLine, renderHtml, renderText } from "./mail-content.ts";

export interface Message {
  /** The same in every attempt, so that a mailbox can drop a repeat. */
  id: string;
  address: string;
  content: MailContent;
  brand?: MailBrand;
}

export interface Mailer {
  send(message: Message, signal?: AbortSignal): Promise<void>;
  /** Connects and signs in, and sends nothing. */
  verify(): Promise<unknown>;
}

const TIMEOUTS = { connectionTimeout: 10 * SECOND, greetingTimeout: 15 * SECOND, socketTimeout: MINUTE };

/** Creates the SMTP mailer. Returns undefined if no mail server is configured. */
export async function openMailer({
  smtpUrl,
  mailFrom,
}: Pick<Settings, "smtpUrl" | "mailFrom">): Promise<Mailer | undefined> {
  if (!smtpUrl && !mailFrom) {
    return undefined;
  }
  if (!smtpUrl || !mailFrom) {
    throw new OperatorError("Mail needs both --smtp-url and --mail-from.");
  }
  const { createTransport } = await import("nodemailer");
  const url = new URL(smtpUrl);
  for (const [name, value] of Object.entries(TIMEOUTS).filter(([key]) => !url.searchParams.has(key))) {
    url.searchParams.set(name, String(value));
  }
  const transport = createTransport(url.href);
  const domain = mailFrom.replace(/^.*@|>$/g, "");
  return {
    verify: () => transport.verify(),
    async send({ id, address, content, brand = { name: "Reelpass", accent: null } }, signal) {
      const { unsubscribe } = content;
      const { logo } = brand;
      const sending = transport.sendMail({
        from: mailFrom,
        to: { name: "", address },
        messageId: `<${id}@${domain}>`,
        subject: oneLine(content.subject),
        text: renderText(content, brand),
        html: renderHtml(content, brand),
        attachments: logo && [{ cid: LOGO_ID, content: Buffer.from(logo.content), contentType: logo.type }],
        headers: {
          "Auto-Submitted": "auto-generated",
          ...(unsubscribe && {
            "List-Unsubscribe": { prepared: true, value: `<${unsubscribe.postUrl}>` },
            "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
          }),
        },
      });
      // nodemailer cannot be interrupted, and a mail server that hangs must not hold up a shutdown.
      await new Promise((resolve, reject) => {
        signal?.addEventListener("abort", () => setTimeout(reject, SECOND, signal.reason));
        sending.then(resolve, reject);
      });
    },
  };
}

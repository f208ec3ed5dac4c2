import { oneLine } from "./mail-content.ts";
import type { SmtpError } from "./mailer.ts";

/** What went wrong and what to try, for the operator. */
export function explainMailFailure(error: SmtpError): string {
  const { code, command, message } = error;
  const said = oneLine(error.response ?? message);
  if (/wrong version number|packet length too long/i.test(message)) {
    return "The mail server does not speak TLS on that port. Use smtp:// there: smtps:// is usually port 465.";
  }
  if (/certificate|self.signed/i.test(message)) {
    return `The mail server's certificate is not trusted (${said}). Use the name that it was issued for, or set NODE_EXTRA_CA_CERTS.`;
  }
  if (code === "EAUTH" || error.responseCode === 530) {
    return `The mail server refused the sign-in (${said}). Check the user and password in --smtp-url, and percent-encode any @, : or / in them.`;
  }
  if (command === "MAIL FROM") {
    return `The mail server refused the sender (${said}). Check --mail-from.`;
  }
  if (command === "RCPT TO") {
    return `The mail server refused the recipient (${said}).`;
  }
  if (/Greeting never received/.test(message)) {
    return "The mail server took the connection, but said nothing. If that port expects TLS, use smtps://.";
  }
  if (["ESOCKET", "ECONNECTION", "ETIMEDOUT", "EDNS"].includes(code ?? "")) {
    return `The mail server cannot be reached (${said}). Check the host and port in --smtp-url, and any firewall.`;
  }
  return `The mail server refused the message (${said}).`;
}

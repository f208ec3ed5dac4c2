import { oneLine } from "./mail-content.ts";
import { type SmtpError, subjectOfRefusal } from "./refusals.ts";

/** What went wrong and what to try, for the operator. */
export function explainMailFailure(error: SmtpError): string {
  const { code, command, message } = error;
  const said = oneLine(error.response ?? message);
  const subject = command === "RCPT TO" || command === "MAIL FROM" ? subjectOfRefusal(error) : undefined;
  if (/wrong version number|packet length too long/i.test(message)) {
    return "The mail server does not speak TLS on that port. Use smtp:// there: smtps:// is usually port 465.";
  }
  if (/certificate|self.signed/i.test(message)) {
    return `The mail server's certificate is not trusted (${said}). Use the name that it was issued for, or set NODE_EXTRA_CA_CERTS.`;
  }
  if (/(basic |SmtpClient)authentication is disabled/i.test(said)) {
    return `Microsoft 365 has turned off SMTP with a password (${said}). Have its admin allow that for this mailbox, or use a relay.`;
  }
  if (code === "EAUTH" || error.responseCode === 530 || subject === "signIn") {
    return `The mail server refused the sign-in (${said}). Check the user and password in --smtp-url, and write any % in them as %25.`;
  }
  if (command === "MAIL FROM" || subject === "sender") {
    return `The mail server refused the sender (${said}). Check --mail-from.`;
  }
  if (subject === "policy") {
    return `The mail server will not deliver for this server (${said}). Give --smtp-url a user and password, or have this server allowed to relay.`;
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

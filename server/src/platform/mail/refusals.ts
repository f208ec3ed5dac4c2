// Reads what a mail server's refusal is about. Many servers report a bad sender or a missing sign-in only once they
// are given a recipient, so the SMTP step does not say.

/** What nodemailer adds to its errors. */
export interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

/** The first match decides. The numbers are enhanced status codes (RFC 3463). */
const SUBJECTS = [
  ["signIn", /\bauth(\b|enticat)|\blog ?in\b/i],
  ["sender", /\bsender\b|\b(mail|envelope).from\b|\bfrom address\b|\b5\.1\.[78]\b/i],
  ["recipient", /\b5\.(1\.(1|2|3|6|10)|2\.1)\b|\b5\.4\.1 recipient\b/i],
  ["policy", /\b5\.7\.\d|\brelay/i],
  ["recipient", /\b(no such|unknown|invalid|bad) (user|recipient|mailbox|rcpt)|\bunroute?able address/i],
  ["recipient", /\b(user|recipient|mailbox|account) (is )?(unknown|unavailable|not found|does ?n.t exist)/i],
] as const;

export function subjectOfRefusal({ response = "" }: SmtpError) {
  // A quoted address, such as sender@example.com, could hold any of the words.
  const words = response.split(/\s+/).filter((word) => !word.includes("@"));
  return SUBJECTS.find(([, pattern]) => pattern.test(words.join(" ")))?.[0];
}

/**
 * Whether the server says that the recipient does not exist. The operator may be able to fix any other refusal.
 * One that names no cause is put down to the recipient only once the message `isOverdue`.
 */
export function isUnknownRecipient(error: SmtpError, isOverdue = false): boolean {
  const { command, responseCode = 0 } = error;
  const subject = subjectOfRefusal(error) ?? (isOverdue ? "recipient" : undefined);
  return command === "RCPT TO" && responseCode >= 500 && subject === "recipient";
}

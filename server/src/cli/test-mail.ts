import { mailAddressField } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import { OperatorError } from "../platform/config/operator-error.ts";
import { explainMailFailure } from "../platform/mail/explain-failure.ts";
import { openMailer } from "../platform/mail/mailer.ts";
import { type FlagValues, settingsFrom } from "./command.ts";

export async function run([given]: string[], flags: FlagValues): Promise<void> {
  const address = mailAddressField.safeParse(given).data;
  if (!address) {
    throw new OperatorError(`${JSON.stringify(given)} is not an email address.`);
  }
  const mailer = await openMailer(settingsFrom(flags));
  if (!mailer) {
    throw new OperatorError("No mail is set up. Give --smtp-url and --mail-from, as for the server.");
  }
  const content = { subject: "A test from Reelpass", paragraphs: ["Your Reelpass server can send mail."] };
  await mailer.send({ id: newId(), address, content }).catch((error) => {
    throw new OperatorError(explainMailFailure(error));
  });
  console.log(`The mail server has taken a message for ${address}.`);
}

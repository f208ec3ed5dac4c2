import { serverWithMail } from "./mail-server.ts";
import { caller, clipPath } from "./test-server.ts";

export const [NAMED, COLLEAGUE, STRANGER] = [
  "named@example.com",
  "any@studio.example",
  "stranger@example.com",
];

/** A link with an audience, on a server that has mail, and the means to get in. */
export async function limited(options = {}, flags = {}) {
  const setUp = await serverWithMail({ ffmpeg: "no-such-program", ...flags });
  const { server, owner, mailbox, pass } = setUp;
  const link = await owner.addLink({
    path: clipPath(),
    audience: "Named <NAMED@example.com>; @Studio.example",
    ...options,
  });
  async function codeFor(email, { token } = link) {
    const before = mailbox.to(email).length;
    await owner.client.shareLinks.requestCode({ token, email });
    await pass();
    return mailbox.to(email).length > before ? mailbox.codeFor(email) : undefined;
  }
  const ask = async (body, headers?) =>
    (await server.anyone("POST", `/share/${link.token}/grants`, body, headers)).body;
  async function enter(email, headers?) {
    const { grantToken } = await ask({ email, code: await codeFor(email) }, headers);
    return Object.assign(caller(server.url, grantToken), { grantToken });
  }
  const update = (changes) => owner.client.shareLinks.update({ linkId: link.linkId, ...changes });
  return { ...setUp, link, codeFor, ask, enter, update };
}

import { join } from "node:path";
import { SENDER, startMailbox } from "../../server/src/testing/mailbox.ts";
import { startServer } from "./server.ts";
import { test as base } from "./web-library.ts";

/** Its server has mail, which goes to `mailbox`. */
export const test = base.extend({
  async mailbox({ folder: _ }, use) {
    const mailbox = await startMailbox();
    await use(mailbox);
    await mailbox.stop();
  },
  async server({ folder, mailbox, serverFlags }, use) {
    const server = await startServer(join(folder, "data"), [
      "--smtp-url",
      mailbox.url,
      "--mail-from",
      SENDER,
      ...serverFlags,
    ]);
    await use(server);
    await server.stop("SIGKILL");
  },
});

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { SignedIn } from "@reelpass/shared/api";
import { RequestError } from "@reelpass/shared/http-client";
import { requestRoute } from "@reelpass/shared/routes/calls";

/** Signs in by single sign-on. Over SSH the browser cannot reach a local listener, so the user types in its code. */
export async function signInByBrowser(
  serverUrl: string,
  deviceName: string,
  ask: (question: string) => Promise<string>,
): Promise<SignedIn> {
  const listener = createServer();
  const receivedCode = new Promise<string>((resolve) =>
    listener.on("request", ({ url = "" }, response) => {
      const code = new URLSearchParams(url.split("?")[1]).get("code");
      response.writeHead(code ? 200 : 404, { "content-type": "text/plain", connection: "close" });
      response.end(
        code ? "You can close this tab, and go back to the terminal." : "",
        () => code && resolve(code),
      );
    }),
  );
  await once(listener.listen(0, "127.0.0.1"), "listening");
  try {
    const returnTo = process.env.SSH_CONNECTION
      ? undefined
      : `http://127.0.0.1:${(listener.address() as AddressInfo).port}/`;
    const { url, secret } = await requestRoute(serverUrl, "POST", "/sso/start", {
      body: { returnTo },
    });
    console.error(`Open this in a browser to sign in:\n${url}`);
    const code = await (returnTo ? receivedCode : ask("The code that the browser shows"));
    const finish = (password?: string) =>
      requestRoute(serverUrl, "POST", "/sso/finish", { body: { secret, code, deviceName, password } });
    return await finish().catch(async (error) => {
      if (!(error instanceof RequestError && error.code === "passwordNeeded")) {
        throw error;
      }
      console.error(
        `This account's password is needed, this once. If you do not know it, use single sign-on at ${serverUrl}/app`,
      );
      return finish(await ask("Password"));
    });
  } finally {
    listener.close();
    listener.closeAllConnections();
  }
}

// A guest's comments belong to a random key in their browser, so a visitor to the demo would not be their author.
// Only the demo serves this page, which gives the browser the key and name that the sample comments were written with.
import type { FastifyInstance } from "fastify";
import { pageHeaders } from "../platform/http/headers.ts";

export const CLIENT_PATH = "/demo/client";

export interface DemoClient {
  guestKey: string;
  guestName: string;
}

/** Serves the page. `linkUrl` gives the link that it then opens, which still asks for its password. */
export function addClientPage(
  app: FastifyInstance,
  client: DemoClient,
  linkUrl: () => string | undefined,
): void {
  app.get(CLIENT_PATH, (_, reply) => {
    const script = [
      ...Object.entries(client).map(
        ([key, value]) => `localStorage.setItem("reelpass:${key}", ${JSON.stringify(value)});`,
      ),
      `location.replace(${JSON.stringify(linkUrl() ?? "/")});`,
    ].join("");
    return reply
      .headers(pageHeaders(script))
      .type("text/html; charset=utf-8")
      .send(`<!doctype html><title>Reelpass demo</title><script>${script}</script>`);
  });
}

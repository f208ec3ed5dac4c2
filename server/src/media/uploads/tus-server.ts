import type { IncomingMessage, ServerResponse } from "node:http";
import { ReadableStream } from "node:stream/web";
import { Server } from "@tus/server";

async function* piecesOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    yield* request;
  } catch {
    // The connection broke. What did arrive is stored like any other body, and the client carries on from there.
  }
}

/** Work that must be done by the time the client hears the answer. */
export type BeforeReply = (status: number) => Promise<void>;

export class TusServer extends Server {
  /** Handles a request without tus's copy of every byte into a web stream, which doubles an upload's garbage. */
  override async handle(
    request: IncomingMessage,
    response: ServerResponse,
    beforeReply?: BeforeReply,
  ): Promise<void> {
    const answer = await this.handleWeb(
      new Request(new URL(request.url ?? "", "http://localhost"), {
        method: request.method,
        headers: request.headers as Record<string, string>,
        body: request.method === "HEAD" ? null : ReadableStream.from(piecesOf(request)),
        duplex: "half",
      } as RequestInit),
    );
    await beforeReply?.(answer.status);
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  }

  /** Rewrites tus's plain-text errors in the API's JSON error format. */
  override write(...[context, headers, status, body = ""]: Parameters<Server["write"]>) {
    if (status < 400) {
      return super.write(context, headers, status, body);
    }
    headers.set("content-type", "application/json");
    const error = { code: "badUpload", message: body.trim() };
    return super.write(context, headers, status, body.startsWith("{") ? body : JSON.stringify({ error }));
  }
}

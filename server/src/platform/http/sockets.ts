import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import proxyAddress from "@fastify/proxy-addr";
import { SECOND } from "@reelpass/shared/time";
import { CLOSE, SYNC_PROTOCOL } from "@reelpass/shared/wire";
import type { Logger } from "pino";
import { WebSocket, WebSocketServer } from "ws";
import { withoutBasePath } from "./base-path.ts";

const PING_INTERVAL = 60 * SECOND;
const MESSAGE_TOO_BIG = 1009;

export interface SocketEndpoint {
  /** Matches the endpoint's path. The first capture group, if any, is passed to `prepare`. */
  path: RegExp;
  maxPayload: number;
  socketClass?: typeof WebSocket;
  /**
   * Checks the caller, and returns what to do with their socket. Even a refusal is upgraded, and then closed:
   * a browser cannot read a handshake's status, only a close code. It must not throw.
   */
  prepare(request: IncomingMessage, part: string): Promise<(socket: WebSocket) => void>;
}

/** Limits a message's size. ws closes with 1009 and no reason, on which y-websocket would send it again for ever. */
export function withSizeLimit(bytes: number): Pick<SocketEndpoint, "maxPayload" | "socketClass"> {
  class LimitedSocket extends WebSocket {
    override close(code?: number, reason?: string | Buffer): void {
      if (code === MESSAGE_TOO_BIG) {
        super.close(CLOSE.overLimit, `A message can be at most ${bytes} bytes.`);
      } else {
        super.close(code, reason);
      }
    }
  }
  return { maxPayload: bytes, socketClass: LimitedSocket as typeof WebSocket };
}

/** Reads a secret from a subprotocol such as `bearer.<token>`, since a browser cannot set a socket's headers. */
export function protocolValue({ headers }: IncomingMessage, prefix: string): string | undefined {
  return (headers["sec-websocket-protocol"] ?? "")
    .split(",")
    .map((protocol) => protocol.trim())
    .find((protocol) => protocol.startsWith(prefix))
    ?.slice(prefix.length);
}

/** Makes a function that finds a socket's client address behind trusted proxies, as Fastify does for a request. */
export function createAddressReader(trustProxy: string[] = []): (request: IncomingMessage) => string {
  const isTrusted = proxyAddress.compile(trustProxy);
  return (request) => proxyAddress(request, isTrusted);
}

/** Serves the WebSocket endpoints. Returns a function that stops them. */
export function serveSockets(
  server: Server,
  basePath: string,
  endpoints: SocketEndpoint[],
  log: Logger,
): () => void {
  const served = endpoints.map((endpoint) => ({
    endpoint,
    sockets: new WebSocketServer({
      noServer: true,
      WebSocket: endpoint.socketClass ?? WebSocket,
      maxPayload: endpoint.maxPayload,
      handleProtocols: (offered) => offered.has(SYNC_PROTOCOL) && SYNC_PROTOCOL,
    }),
  }));
  const allSockets = () => served.flatMap(({ sockets }) => [...sockets.clients]);
  const unanswered = new WeakSet<WebSocket>();

  server.on("upgrade", async (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    stream.on("error", () => stream.destroy());
    const [path = ""] = withoutBasePath(request.url ?? "", basePath).split("?");
    const found = served.find(({ endpoint }) => endpoint.path.test(path));
    if (!found) {
      stream.end("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");
      return;
    }
    const accept = await found.endpoint.prepare(request, found.endpoint.path.exec(path)?.[1] ?? "");
    found.sockets.handleUpgrade(request, stream, head, (socket) => {
      // ws has already begun to close the socket when it reports an error.
      socket.on("error", (err) => log.debug({ err }, "a socket broke"));
      socket.on("pong", () => unanswered.delete(socket));
      accept(socket);
    });
  });

  const pinger = setInterval(() => {
    for (const socket of allSockets()) {
      if (unanswered.has(socket)) {
        socket.terminate();
      } else {
        unanswered.add(socket);
        socket.ping();
      }
    }
  }, PING_INTERVAL);

  return () => {
    clearInterval(pinger);
    for (const socket of allSockets()) {
      socket.terminate();
    }
    for (const { sockets } of served) {
      sockets.close();
    }
  };
}

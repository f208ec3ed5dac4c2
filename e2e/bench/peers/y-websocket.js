import { createRequire } from "node:module";
import { WebSocketServer } from "ws";

const { setupWSConnection } = createRequire(import.meta.url)("@y/websocket-server/utils");
new WebSocketServer({ host: "127.0.0.1", port: Number(process.argv[2]) }).on("connection", setupWSConnection);

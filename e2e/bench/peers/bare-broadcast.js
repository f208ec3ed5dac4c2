import { WebSocketServer } from "ws";

const server = new WebSocketServer({ host: "127.0.0.1", port: Number(process.argv[2]) });
server.on("connection", (sender) =>
  sender.on("message", (frame) => {
    for (const socket of server.clients) {
      if (socket !== sender) {
        socket.send(frame, { binary: false });
      }
    }
  }),
);

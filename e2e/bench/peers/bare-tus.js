import { FileStore } from "@tus/file-store";
import { Server } from "@tus/server";

const [port, directory] = process.argv.slice(2);
new Server({ path: "/api/v1/uploads", datastore: new FileStore({ directory }) }).listen({
  port: Number(port),
  host: "127.0.0.1",
});

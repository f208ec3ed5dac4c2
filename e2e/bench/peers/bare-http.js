import { createServer } from "node:http";

const body = JSON.stringify({ status: "ok" });
createServer((_, response) => {
  response.writeHead(200, { "content-type": "application/json", "content-length": body.length }).end(body);
}).listen(Number(process.argv[2]), "127.0.0.1");

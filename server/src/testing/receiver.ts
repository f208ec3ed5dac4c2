import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A webhook's receiver on loopback. `answer` may be replaced, and may leave a request hanging. */
export async function startReceiver() {
  const receiver = {
    url: "",
    requests: [],
    answer: (response) => response.end(),
    events: () => receiver.requests.map(({ body }) => JSON.parse(body)),
    close() {
      listener.closeAllConnections();
      listener.close();
    },
  };
  const listener = createServer(async (request, response) => {
    receiver.requests.push({ headers: request.headers, body: await text(request) });
    receiver.answer(response);
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  receiver.url = `http://127.0.0.1:${listener.address().port}/hook`;
  return receiver;
}

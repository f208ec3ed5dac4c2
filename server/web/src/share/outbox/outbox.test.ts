import { RequestError, unreachable } from "@reelpass/shared/http-client";
import { newId } from "@reelpass/shared/ids";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { openOutbox } from "./outbox.ts";
import { textOf, tickIdOf } from "./outbox-entries.ts";
import { withWaiting } from "./with-waiting.ts";

afterEach(() => void vi.useRealTimers());

const OFFLINE = unreachable("http://localhost");
const CLOSED = new RequestError(403, "forbidden", "Comments are closed.");

const changeTo = (id, change) => ({ id, videoId: "v1", stackId: "v1", change });
const post = (id, fields, fileNames = []) =>
  changeTo(id, { type: "post", comment: { text: id, authorName: "Client", ...fields }, fileNames });

const tick = (threadId, resolved) => changeTo(tickIdOf(threadId), { type: "tick", threadId, resolved });

/** Opens a page's outbox, on a line that fails with `line.error` while that is set. */
function openPage(error, token = newId()) {
  const outbox = openOutbox(token);
  const line = { error, taken: [], answer: undefined };
  const close = outbox.connect(async (entry, files) => {
    if (line.error) {
      throw line.error;
    }
    const { type, threadId, resolved } = entry.change;
    const what = type === "tick" ? `${threadId} ${resolved}` : textOf(entry);
    line.taken.push([type, what, ...files.map(({ name }) => name)].join(" ").trim());
    await line.answer;
  });
  onTestFinished(close);
  function mend(nextError) {
    line.error = nextError;
    return outbox.flush();
  }
  return { outbox, line, token, close, mend };
}

it("sends at once where it can, and never shows that as waiting", async () => {
  const { outbox, line } = openPage();
  const seen = [];
  outbox.subscribe(() => seen.push(...outbox.read()));
  await outbox.submit(post("one"));
  expect([line.taken, seen]).toEqual([["post one"], []]);
});

it.each([
  ["no connection", OFFLINE],
  ["a grant that has ended", new RequestError(401, "noGrant", "")],
  ["a proxy's error page", new RequestError(502, "refused", "")],
])("keeps comments through %s and a reload, and sends each once, in order", async (_, error) => {
  const first = openPage(error);
  await first.outbox.submit(post("one"));
  await first.outbox.submit(post("reply", { parentId: "one" }));
  expect(first.outbox.read().map(textOf)).toEqual(["one", "reply"]);
  first.close();

  const { outbox, line } = openPage(undefined, first.token);
  await Promise.all([outbox.flush(), outbox.flush()]);
  expect([line.taken, outbox.read()]).toEqual([["post one", "post reply"], []]);
});

it("retries by itself, no sooner than the server asks", async () => {
  vi.useFakeTimers();
  const { outbox, line, mend } = openPage(OFFLINE);
  await outbox.submit(post("one"));
  const tooFast = Object.assign(new RequestError(429, "rateLimited", ""), { retryAfterSeconds: 20 });
  await expect(mend(tooFast)).rejects.toBe(tooFast);
  line.error = undefined;
  await vi.advanceTimersByTimeAsync(19_000);
  expect(line.taken).toEqual([]);
  await vi.advanceTimersByTimeAsync(1000);
  expect(line.taken).toEqual(["post one"]);
});

it("frees the box when the answer is slow, and then sends an edit that was made meanwhile", async () => {
  vi.useFakeTimers();
  const { outbox, line } = openPage();
  let answer;
  line.answer = new Promise((resolve) => {
    answer = resolve;
  });
  await Promise.all([outbox.submit(post("one")), vi.advanceTimersByTimeAsync(5000)]);
  expect(outbox.read().map(textOf)).toEqual(["one"]);
  await outbox.submit(changeTo("one", { type: "edit", text: "reworded" }));
  answer();
  await outbox.flush();
  expect([line.taken, outbox.read()]).toEqual([["post one", "post reworded"], []]);
});

it("leaves the words in their box when the server refuses them at once", async () => {
  const { outbox, line, mend } = openPage(CLOSED);
  await expect(outbox.submit(post("one"))).rejects.toBe(CLOSED);
  await mend();
  expect([line.taken, outbox.read()]).toEqual([[], []]);
});

it("keeps the words of a later refusal, never sends them again, and goes on to the next", async () => {
  const { outbox, line, mend } = openPage(OFFLINE);
  await outbox.submit(post("one"));
  await mend(CLOSED);
  await mend();
  await outbox.submit(post("two"));
  expect(line.taken).toEqual(["post two"]);
  expect(outbox.read()).toMatchObject([
    { refusal: "Comments are closed.", change: { comment: { text: "one" } } },
  ]);
});

it("never posts a comment that was deleted while it waited, and deletes it in case it had arrived", async () => {
  const { outbox, line, mend } = openPage(OFFLINE);
  await outbox.submit(post("one"));
  await outbox.submit(changeTo("one", { type: "delete" }));
  await mend();
  expect([line.taken, outbox.read()]).toEqual([["delete"], []]);
});

it("does not complain that a deleted comment was never there", async () => {
  const { outbox, mend } = openPage(OFFLINE);
  await outbox.submit(changeTo("one", { type: "delete" }));
  await mend(new RequestError(404, "notFound", "No such comment."));
  expect(outbox.read()).toEqual([]);
});

it("sends only a thread's last tick, after the post, edit and reply that came before it", async () => {
  const first = openPage(OFFLINE);
  await first.outbox.submit(post("one"));
  first.outbox.append(tick("one", true));
  await first.outbox.submit(changeTo("one", { type: "edit", text: "reworded" }));
  await first.outbox.submit(post("reply", { parentId: "one" }));
  first.outbox.append(tick("one", false));
  expect(first.outbox.isStalled()).toBe(true);
  first.close();

  const { outbox, line } = openPage(undefined, first.token);
  await outbox.flush();
  expect([line.taken, outbox.read()]).toEqual([["post reworded", "post reply", "tick one false"], []]);
});

it("shows a tick at once, and sends the change of mind that comes while it is on its way", async () => {
  const { outbox, line } = openPage();
  let answer;
  line.answer = new Promise((resolve) => {
    answer = resolve;
  });
  outbox.append(tick("one", true));
  expect([outbox.read().length, outbox.isStalled()]).toEqual([1, false]);
  await expect.poll(() => line.taken).toEqual(["tick one true"]);
  outbox.append(tick("one", false));
  answer();
  await outbox.flush();
  expect([line.taken, outbox.read()]).toEqual([["tick one true", "tick one false"], []]);
});

it("keeps a tick through a rate limit", async () => {
  const { outbox, line, mend } = openPage(new RequestError(429, "rateLimited", ""));
  outbox.append(tick("one", true));
  await expect.poll(outbox.isStalled).toBe(true);
  await mend();
  expect([line.taken, outbox.isStalled()]).toEqual([["tick one true"], false]);
});

it.each([
  ["drops a tick whose thread is gone", new RequestError(404, "notFound", "No such comment."), []],
  ["keeps the reason why a tick was refused", CLOSED, ["Comments are closed."]],
])("%s", async (_, error, refusals) => {
  const { outbox } = openPage(error);
  outbox.append(tick("one", true));
  await outbox.flush();
  expect(outbox.read().map(({ refusal }) => refusal)).toEqual(refusals);
});

it("lists what waits among the server's threads, and a comment that has arrived only once", () => {
  const sent = (id, fields) => ({
    id,
    text: id,
    parentId: null,
    timestampSeconds: 5,
    createdAt: 1,
    replies: [],
    ...fields,
  });
  const waiting = [
    post("arrived"),
    post("new", { timestampSeconds: 2 }),
    post("reply", { parentId: "new" }),
    changeTo("edited", { type: "edit", text: "reworded" }),
    changeTo("deleted", { type: "delete" }),
    tick("edited", true),
    tick("unknown", true),
  ].map((entry, index) => ({ ...entry, queuedAt: 10 + index }));
  const threads = withWaiting([sent("arrived"), sent("deleted"), sent("edited")], waiting, () => undefined);
  expect(
    threads.map(({ text, isWaiting, replies }) => [text, isWaiting, replies.map(({ id }) => id)]),
  ).toEqual([
    ["new", true, ["reply"]],
    ["arrived", undefined, []],
    ["reworded", true, []],
  ]);
  expect(threads.filter(({ resolved }) => resolved).map(({ id }) => id)).toEqual(["edited"]);
});

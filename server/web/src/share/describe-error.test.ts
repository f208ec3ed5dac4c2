import { request, toRequestError, unreachable } from "@reelpass/shared/http-client";
import { expect, it } from "vitest";
import { guestOf } from "../../../src/testing/guests.ts";
import { serverWithMail } from "../../../src/testing/mail-server.ts";
import { describeError } from "./describe-error.ts";
import { de } from "./messages/de.ts";

const words = de.errors;
const inGerman = (error, path = "/grant/comments") => describeError(error, path, words, "de");
const refusal = (status, code, message = "") =>
  toRequestError(status, JSON.stringify({ error: { code, message } }));

it("tells apart the causes that the server answers with one code", async () => {
  const { server, owner } = await serverWithMail();
  const link = await owner.addLink();
  const guest = await guestOf(server, link);
  const theirs = await (await guestOf(server, link)).post("Theirs");
  const headers = { "reelpass-guest": guest.key };
  const failure = (method, path, body?) =>
    request(server.url, method, path, { token: guest.grantToken, headers, body }).then(
      () => undefined,
      (error) => inGerman(error, path),
    );
  const post = (fields = {}) =>
    failure("POST", "/grant/comments", {
      authorName: "Client",
      text: "Note",
      timestampSeconds: 1,
      ...fields,
    });

  expect(await post({ text: "x".repeat(5001) })).toBe(words.badText("5.000"));
  expect(await post({ authorName: " " })).toBe(words.badName("100"));
  expect(await post({ parentId: "gone" })).toBe(words.commentGone);
  expect(await post({ id: theirs.id })).toBe(words.idTaken);
  expect(await failure("DELETE", `/grant/comments/${theirs.id}`)).toBe(words.notYours);
  expect(await failure("GET", "/grant/video?videoId=gone")).toBe(words.videoGone);
  expect(await failure("POST", "/grant/subscription/codes", { email: "nobody" })).toBe(words.badEmail);
  expect(await failure("PUT", "/grant/subscription", { email: "a@example.com", code: "123456" })).toBe(
    words.wrongCode,
  );
  expect(await failure("POST", "/unsubscribe/cut-off")).toBe(words.noSubscription);

  const untilRefused = async (send, left = 300) => (await send()) ?? (left && untilRefused(send, left - 1));
  const askForCode = () => failure("POST", "/grant/subscription/codes", { email: "a@example.com" });
  expect(await untilRefused(askForCode)).toBe(`${words.tooMuchMail} Versuchen Sie es in 15 Minuten erneut.`);
  expect(await untilRefused(post)).toMatch(
    /^Sie kommentieren zu schnell\. Versuchen Sie es in \d+ Sekunden? erneut\.$/,
  );

  await owner.client.shareLinks.update({ linkId: link.linkId, comments: "off" });
  expect(await post()).toBe(words.commentsClosed);
});

it("names the limit that was reached", () => {
  const full = refusal(409, "overLimit");
  expect(["/comments", "/verdict", "/subscription"].map((path) => inGerman(full, path))).toEqual([
    words.tooManyComments("5.000"),
    words.tooManyVerdicts("500"),
    words.tooManySubscribers("500"),
  ]);
});

it("words a failure of the network or a proxy, and keeps the cause of one that it does not know", () => {
  expect(inGerman(unreachable("http://localhost"))).toBe(words.unreachable);
  expect(inGerman(toRequestError(413, "<html>"))).toBe(words.tooLarge);
  expect(inGerman(toRequestError(502, "<html>"))).toBe(`${words.unavailable} (502)`);
  expect(inGerman(refusal(409, "newCode", "A new rule."))).toBe(words.refused("409: A new rule"));
});

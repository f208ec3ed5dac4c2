import { cleanTitle } from "@reelpass/client/store/naming.ts";
import { expect, it } from "vitest";
import { embedAt } from "./embeds.ts";
import { addressIdentity, syncedPageUrl } from "./identity.ts";

const page = "https://site.example/watch/1";

it("knows a video again under a new signature, and tells videos apart by the rest of their address", () => {
  const identity = (address, from = page) => addressIdentity(`https://cdn.example/${address}`, from);
  expect(identity("a.mp4?Expires=1&X-Amz-Signature=x#t=3")).toBe(
    identity("a.mp4?Expires=2&X-Amz-Signature=y"),
  );
  expect(identity("a.mp4")).toBe(identity("a.mp4", "https://other.example/"));
  expect(identity("play?id=1")).not.toBe(identity("play?id=2"));
  for (const name of ["e", "token", "sku", "se", "exp", "md5", "jwt"]) {
    expect(identity(`play?${name}=1`)).not.toBe(identity(`play?${name}=2`));
  }
  expect(identity("a.mp4?se=1&sp=r&sig=x")).toBe(identity("a.mp4?se=2&sp=r&sig=y"));
  expect(identity("play?sig=one")).not.toBe(identity("play?sig=two", "https://site.example/watch/2"));
});

it("syncs a page's address without anything that could be a secret", () => {
  expect(syncedPageUrl("https://me:pw@site.example/watch;jsessionid=1?token=2#3")).toBe(
    "https://site.example/watch",
  );
  expect(syncedPageUrl("https://cdn.example/signed/a.mp4", "https://cdn.example/signed/a.mp4")).toBe(
    "https://cdn.example",
  );
  expect(syncedPageUrl("file:///videos/a.mp4")).toBeUndefined();
});

it("makes any page title one that the server takes", () => {
  expect(cleanTitle(" a\0\n b\ud800")).toBe("a b\ufffd");
  expect(cleanTitle("🎬".repeat(400))).toBe("🎬".repeat(300));
  expect(cleanTitle("\t")).toBe("Untitled video");
});

it.each([
  ["https://m.youtube.com/watch?v=abc_def-123&t=4", "abc_def-123"],
  ["https://youtu.be/abc_def-123?si=x", "abc_def-123"],
  ["https://www.youtube.com/shorts/abc_def-123", "abc_def-123"],
  ["https://vimeo.com/channels/picks/123", "123"],
  ["https://player.vimeo.com/video/123?h=abcdef", "123/abcdef"],
  ["https://www.youtube.com/embed/videoseries?list=x", undefined],
  ["https://www.youtube.com/embed/live_stream?channel=x", undefined],
  ["https://notyoutube.com/watch?v=abc_def-123", undefined],
  ["https://vimeo.com.example/123", undefined],
  ["", undefined],
])("reads %j as the embed %s", (address, id) => {
  expect(embedAt(address)?.id).toBe(id);
});

import { expect, it } from "vitest";
import { ChunkSize } from "./chunk-size.ts";
import { toRequestError, unreachable } from "./http-client.ts";

const CAPPED = toRequestError(413, "<html>Request Entity Too Large</html>");
const DROPPED = unreachable("http://127.0.0.1");

it("shrinks at each of a proxy's refusals, and gives up at the smallest size", () => {
  const size = new ChunkSize();
  const steps = Array.from({ length: 4 }, () => size.shrinkAfter(CAPPED, "PATCH") && size.bytes);
  expect(steps).toEqual([1_000_000, 250_000, 60_000, false]);
});

it("does not take the server's own limit on a video for a cap", () => {
  const overQuota = toRequestError(
    413,
    JSON.stringify({ error: { code: "overQuota", message: "No room." } }),
  );
  expect(new ChunkSize().shrinkAfter(overQuota, "PATCH")).toBe(false);
});

it("takes a dropped connection for a cap only until a whole chunk has got through", () => {
  const size = new ChunkSize();
  expect(size.shrinkAfter(DROPPED, "PATCH")).toBe(true);
  size.accept(size.bytes);
  expect([size.shrinkAfter(DROPPED, "PATCH"), size.bytes]).toEqual([false, 1_000_000]);
});

it("goes back to large chunks when the server turns out to be away", () => {
  const size = new ChunkSize();
  size.shrinkAfter(DROPPED, "PATCH");
  expect([size.shrinkAfter(DROPPED, "HEAD"), size.bytes]).toEqual([false, 8_000_000]);
});

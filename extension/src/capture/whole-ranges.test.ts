import { readBytes } from "@reelpass/client/transfer/read-body.ts";
import { expect, it, vi } from "vitest";
import { withWholeRanges } from "./whole-ranges.ts";

const FILE = Uint8Array.from({ length: 1000 }, (_, index) => index % 251);
const CAP = 300;

/** A site that always answers 206, with at most `CAP` bytes. */
function cappedSite({
  startAt = (start) => start,
  total = "1000",
  headersAt = (_) => ({}),
  isHidden = false,
} = {}) {
  return vi.fn(async (_, range) => {
    const [, first = 0, last] = /(\d+)-(\d*)/.exec(range ?? "") ?? [];
    if (Number(first) >= FILE.length) {
      return new Response(null, { status: 416 });
    }
    const start = startAt(Number(first));
    const body = FILE.slice(start, Math.min(start + CAP, Number(last || FILE.length) + 1));
    const headers = {
      "content-length": String(body.length),
      ...(!isHidden && { "content-range": `bytes ${start}-${start + body.length - 1}/${total}` }),
      ...headersAt(start),
    };
    return new Response(body, { status: 206, headers });
  });
}

const read = async (site, range = null) => readBytes(await withWholeRanges(site)("file", range));

it.each([
  ["states its size", {}],
  ["states no size", { total: "*" }],
  ["starts each answer at a block's start", { startAt: (start) => start - (start % 128) }],
])("reads all of a file, or of a range, from a site that %s", async (_, options) => {
  expect(await read(cappedSite(options))).toEqual(FILE);
  expect(await read(cappedSite(options), "bytes=150-899")).toEqual(FILE.slice(150, 900));
});

it("completes a range by counting, where CORS hides Content-Range", async () => {
  expect(await read(cappedSite({ isHidden: true }), "bytes=150-899")).toEqual(FILE.slice(150, 900));
});

it("answers as a site without a cap would, and asks for no more until that is read", async () => {
  const site = cappedSite();
  const [whole, part] = await Promise.all(
    [null, "bytes=100-999"].map((range) => withWholeRanges(site)("file", range)),
  );
  expect([whole.status, whole.headers.get("content-length")]).toEqual([200, "1000"]);
  expect([part.status, part.headers.get("content-range")]).toEqual([206, "bytes 100-999/1000"]);
  await Promise.all([whole.body.cancel(), part.body.cancel()]);
  expect(site).toHaveBeenCalledTimes(2);
});

it("takes the rest from a whole file, if the site sends that next", async () => {
  const site = vi.fn(async () => new Response(FILE)).mockImplementationOnce(cappedSite());
  expect(await read(site)).toEqual(FILE);
});

it.each([
  ["always sends the start", { startAt: () => 0 }],
  ["skips bytes", { startAt: (start) => start && start + 1 }],
  ["states a size that it does not have", { total: "2000" }],
])("gives up on a site that %s", async (_, options) => {
  await expect(read(cappedSite(options))).rejects.toThrow("will not send the rest");
});

it("never joins two versions of a file", async () => {
  const site = cappedSite({ headersAt: (start) => ({ etag: start < 600 ? '"one"' : '"two"' }) });
  await expect(read(site)).rejects.toMatchObject({ message: /changed/, recovery: { isTemporary: true } });
});

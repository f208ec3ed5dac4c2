import { PassThrough, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { expect, it } from "vitest";
import { withReserve } from "./with-reserve.ts";

const full = new Error("No room");
const refuse = () => Promise.reject(full);
const allow = async () => undefined;

it.each([
  ["claim", refuse, allow],
  ["write", allow, refuse],
])(
  "reports a failed %s without aborting the body, which tus would report instead",
  async (_, claim, write) => {
    const file = new Writable({ write: (_chunk, _encoding, done) => write().then(() => done(), done) });
    const store = { pathOf: () => "media", openUploads: () => ({ write: (body) => pipeline(body, file) }) };
    const body = new PassThrough({ highWaterMark: 1 }).on("error", () => undefined);
    for (let count = 0; count < 100; count++) {
      body.write(Buffer.alloc(100_000));
    }
    await expect(withReserve(store, { claim }).openUploads().write(body, "id", 0)).rejects.toBe(full);
    await new Promise(setImmediate);
    expect(body.errored).toBeNull();
  },
);

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expect } from "vitest";
import { temporaryFolder } from "./test-server.ts";

/** Uploads a file, or some bytes, and waits until it is ready or has failed. Gives what a guest is told and gets. */
export async function shareFile(server, file, options = {}) {
  const path = typeof file === "string" ? file : join(await temporaryFolder(), "upload");
  await (path !== file && writeFile(path, file));
  const { videoId, token } = await server.owner.addLink({ path, ...options });
  const guest = await server.guest(token);
  const read = async () => (await guest("GET", "/grant/video")).body;
  await expect
    .poll(async () => (await read()).status, { timeout: 50_000, interval: 100 })
    .toMatch(/ready|failed/);
  async function get(url) {
    const response = await fetch(url, { headers: { authorization: `Bearer ${guest.grantToken}` } });
    const bytes = Buffer.from(await response.arrayBuffer());
    return { status: response.status, type: response.headers.get("content-type"), bytes };
  }
  async function poster() {
    await expect.poll(async () => (await read()).posterUrl).toBeTruthy();
    return (await get((await read()).posterUrl)).bytes;
  }
  return { ...(await read()), videoId, guest, read, get, poster };
}

/** The stored values of one pixel, with no profile applied. */
export async function pixelAt(bytes, left = 0, top = 0) {
  return [
    ...(await sharp(bytes, { ignoreIcc: true }).extract({ left, top, width: 1, height: 1 }).raw().toBuffer()),
  ];
}

/** Matches a pixel whose every channel is within about 5 of these. */
export const near = (...channels) => channels.map((value) => expect.closeTo(value, -1));

/** A blue image with a red top left quarter. */
export function marked(width, height) {
  const corner = {
    create: { width: width / 2, height: height / 2, channels: 3, background: "#f00" },
  } as const;
  return sharp({ create: { width, height, channels: 3, background: "#00f" } })
    .composite([{ input: corner, left: 0, top: 0 }])
    .removeAlpha();
}

import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import { sendIndexAhead } from "@reelpass/shared/send-ahead";
import { framesOf, makeWith } from "../../server/src/testing/numbered-clips.ts";
import { test } from "../support/pair.ts";
import { expect } from "../support/test.ts";
import { uploadsAt } from "../support/uploads.ts";

test("one server streams what the other is still receiving, and their segments join up", async ({
  pair: { a, b, owner },
  folder,
}) => {
  const padded =
    "-preset ultrafast -g 25 -b:v 12M -minrate 12M -maxrate 12M -bufsize 1M -x264-params filler=1";
  const bytes = await readFile(await makeWith(folder, "cut.mp4", `NUMBERED ${padded}`, { seconds: 14 }));
  const { videoId, token } = await owner.addLink({ path: null });
  const uploads = uploadsAt(a.url, owner);
  const path = await uploads.create(videoId, bytes.length);
  await sendIndexAhead(a.url, owner.deviceToken, path, new Blob([bytes]));
  await uploads.patch(path, 0, bytes.subarray(0, 8_000_000));

  const { grantToken } = await b.askGrant(token);
  const video = () => request(b.url, "GET", "/grant/video", { token: grantToken });
  await expect.poll(video).toMatchObject({ status: "uploading", streamUrl: expect.any(String) });
  const { pathname } = new URL("180p/", (await video()).streamUrl);
  async function piece(server, name) {
    const response = await fetch(server.url + pathname + name, {
      headers: { authorization: `Bearer ${grantToken}` },
    });
    expect(response.status).toBe(200);
    return Buffer.from(await response.arrayBuffer());
  }
  const pieces = [await piece(b, "init.mp4"), await piece(b, "0.m4s")];
  const beyondTheEdge = piece(b, "6.m4s");
  await uploads.patch(path, 8_000_000, bytes.subarray(8_000_000));
  for (const index of [1, 2, 3, 4, 5]) {
    pieces.push(await piece(index % 2 ? a : b, `${index}.m4s`));
  }
  await writeFile(join(folder, "joined.mp4"), Buffer.concat([...pieces, await beyondTheEdge]));
  expect((await framesOf(join(folder, "joined.mp4"))).map(({ number }) => number)).toEqual([
    ...Array(350).keys(),
  ]);
  expect((await piece(a, "0.m4s")).equals(pieces[1])).toBe(true);
});

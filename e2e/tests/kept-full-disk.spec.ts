import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { confirmKeeping, countKeptPieces, DOWNLOADED, untilKept } from "../support/kept.ts";
import { expect, test } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";
import { cardOf, openPage, pickFromCardMenu, signInOnWeb, uploadField } from "../support/web-library.ts";

// The browser's own quota holds either file, and not both.
const QUOTA = 30_000_000;
const FILE_BYTES = 20_000_000;

test("a kept video gives way to an upload when the web library's quota is used up", async ({
  server,
  owner,
  folder,
  newDevice,
}) => {
  const [keptPath, newPath] = [join(folder, "kept.mp4"), join(folder, "Unsent.mp4")];
  const unsent = paddedClip(FILE_BYTES);
  await writeFile(keptPath, paddedClip(FILE_BYTES));
  await writeFile(newPath, unsent);
  await owner.addVideo({ path: keptPath });

  const device = await newDevice();
  const page = await device.open("about:blank");
  const session = await device.context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: device.line.url, quotaSize: QUOTA });
  await signInOnWeb(page, device.line.url, owner);
  await openPage(page, "videos");
  await pickFromCardMenu(cardOf(page, "Launch cut"), "Keep offline…");
  await confirmKeeping(page);
  await untilKept(page, 1);

  device.line.cut();
  await openPage(page, "videos");
  await uploadField(page).setInputFiles(newPath);
  await expect(page.getByText(/were removed to save your unsent work/)).toBeVisible(DOWNLOADED);
  expect(await countKeptPieces(page)).toBe(0);

  device.line.mend();
  const findSent = async () => (await owner.links()).find(({ videoTitle }) => videoTitle === "Unsent");
  await expect.poll(findSent, DOWNLOADED).toBeDefined();
  const { videoId } = await findSent();
  await expect
    .poll(async () => (await owner.client.videos.get({ videoId })).status, DOWNLOADED)
    .toBe("ready");
  expect((await uploadsAt(server.url, owner).download(videoId)).equals(unsent)).toBe(true);
});

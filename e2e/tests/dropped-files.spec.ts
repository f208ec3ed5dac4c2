import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath } from "../support/server.ts";
import { dropFiles, expect, test } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";

test.use({ serverFlags: ["--max-video-size", "1MB"] });

test("a collection takes dropped files and folders in natural order, and names what it leaves out", async ({
  device: { home },
  owner,
  folder,
}) => {
  const at = (name) => join(folder, "card", name);
  await mkdir(at("day 2"), { recursive: true });
  for (const name of ["b10", "b1", "b2", "day 2/c10", "day 2/c9"]) {
    await copyFile(clipPath("clip.webm"), at(`${name}.webm`));
  }
  for (const name of ["._b1.webm", "broken.webm", "day 2/._c9.webm", "day 2/notes.txt"]) {
    await writeFile(at(name), "Not a video");
  }
  await writeFile(at("master.mp4"), paddedClip(1_000_000));
  await owner.client.collections.create({ teamId: owner.teamId, title: "Rushes" });
  await home.getByRole("link", { name: "Rushes" }).click();
  await expect(home.getByRole("button", { name: "Add videos" }).first()).toBeVisible();
  const drop = (...names) => dropFiles(home.getByRole("heading", { name: "Rushes" }), ...names.map(at));

  await drop("b1.webm", "broken.webm");
  await expect(home.getByRole("alert")).toHaveText(
    "broken.webm: The file is not a video, a sound file, an image or a PDF. Nothing was added.",
  );
  await drop("b1.webm", "master.mp4");
  await expect(home.getByRole("alert")).toHaveText(
    /^“.master\.mp4.” is over the server's limit of 1 MB\. Nothing was added\.$/,
  );
  await drop("day 2", "._b1.webm", "b10.webm", "b1.webm", "b2.webm");
  await expect(home.getByRole("list", { name: "Videos" }).getByRole("link")).toHaveText([
    "b1",
    "b2",
    "b10",
    "c9",
    "c10",
  ]);
  await expect(home.getByRole("alert")).toHaveText(/^Left out what cannot be reviewed: “.notes\.txt.”\.$/);
  await expect
    .poll(async () => (await owner.client.videos.list({ teamId: owner.teamId, q: "c9" })).videos)
    .toMatchObject([{ status: "ready" }]);
});

// Holds each link's ZIP against what the link shows. Every original ends in a mark with its video's id, and a ZIP
// stores its files as they are, so the marks in its bytes say which videos it holds.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { newId } from "@reelpass/shared/ids";
import { expect } from "vitest";

export const markOf = (videoId) => Buffer.from(`<original of ${videoId}>`);

export function downloadCheck(server, model) {
  const filled = new Set();
  /** By link: whether it allows downloads. */
  const links = new Map();

  /** The devices add embeds, which are ready at once, even offline. They have no file, so one is planted. */
  async function plantOriginal(videoId) {
    const [uploadId, mark] = [newId(), markOf(videoId)];
    await writeFile(join(server.data, "media", uploadId), mark);
    await server.sql
      .updateTable("videos")
      .set({ uploadId, container: "mp4", size: mark.length })
      .where("id", "=", videoId)
      .where("uploadId", "is", null)
      .execute();
  }

  return {
    /** Gives each new video an original, and allows downloads on four new links in five. */
    async prepare() {
      for (const id of Object.keys(model.videos).filter((each) => !filled.has(each))) {
        filled.add(id);
        await plantOriginal(id);
      }
      for (const id of Object.keys(model.links).filter((each) => !links.has(each))) {
        const allowDownload = links.size % 5 !== 4;
        const { body } = await server.owner.call("PATCH", `/links/${id}`, { allowDownload });
        links.set(id, body.allowDownload === true);
      }
    },

    /** `shown` is what the recipient has just opened. */
    async check(linkId, grantToken, shown, context) {
      const response = await fetch(`${server.url}/api/v1/grant/download`, {
        headers: { authorization: `Bearer ${grantToken}` },
      });
      const held = [...(await response.text()).matchAll(/<original of ([\w-]+)>/g)].map(([, id]) => id);
      expect(held.sort(), `the ZIP (${response.status}) through ${context}`).toEqual(
        links.get(linkId) ? shown.toSorted() : [],
      );
    },
  };
}

import { describe, expect, it } from "vitest";
import { clockFor } from "../../player/clock-for.ts";
import { Pager } from "../../player/pager.ts";
import { TestPlayer } from "./test-player.ts";
import { frameOf, openTestRoom, pass } from "./test-room.ts";

describe("a presenter who leaves the video's page, and then opens", () => {
  it.each([
    ["the same video carries on where the others are", "v1", 0, [500, 500]],
    ["the same video at a comment takes the others there", "v1", 4.02, [100, 100]],
    ["another video starts at its beginning", "v2", 0, [0, 500]],
  ])("%s", async (_, videoId, currentTime, frames) => {
    const { presenter, viewer, clock } = await openTestRoom();
    presenter.transport.goTo(20);
    await pass(1000);
    presenter.detach();
    await pass(1000);
    const media = Object.assign(new TestPlayer(), { currentTime });
    presenter.session.attach({ videoId, media, clock });
    await pass(1000);
    expect([frameOf({ media }), frameOf(viewer)]).toEqual(frames);
  });

  it("the same document is on the page that the others have", async () => {
    const { presenter } = await openTestRoom();
    const [left, reopened] = [new Pager(9), new Pager(9)];
    const document = { videoId: "pdf", clock: clockFor("document", {}) };
    const detach = presenter.session.attach({ ...document, media: left });
    left.currentTime = 1;
    await pass(500);
    detach();
    presenter.session.attach({ ...document, media: reopened });
    expect(reopened.currentTime).toBe(1);
  });
});

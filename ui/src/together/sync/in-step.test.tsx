import { describe, expect, it } from "vitest";
import { clockFor } from "../../player/clock-for.ts";
import { Pager } from "../../player/pager.ts";
import { speedOf } from "../../player/speed.ts";
import { TestPlayer } from "./test-player.ts";
import { frameOf, openPlayingRoom, openTestRoom, pass } from "./test-room.ts";

describe("faults that other players have had", () => {
  it("sends a step as the frame that it lands on, even before that frame shows", async () => {
    const { presenter, viewer } = await openTestRoom();
    presenter.media.seekTakes = 900;
    for (const frames of [1, 1, 10, -1]) {
      presenter.transport.step(frames);
    }
    await pass(500);
    expect(presenter.media.seeking).toBe(true);
    expect(frameOf(viewer)).toBe(11);
    await pass(2000);
    expect([frameOf(presenter), frameOf(viewer)]).toEqual([11, 11]);
  });

  it("keeps the presenter's own second screen in step", async () => {
    const { presenter, join } = await openTestRoom();
    const second = join();
    await pass(1000);
    presenter.transport.goTo(20);
    await pass(1000);
    expect([second.view().mode, frameOf(second)]).toEqual(["following", 500]);
  });

  it("comes to rest after quick changes by two people who both take the lead", async () => {
    const { presenter, viewer, sent } = await openTestRoom();
    for (let turn = 0; turn < 20; turn++) {
      const { session, transport } = turn % 2 ? viewer : presenter;
      session.takeOver();
      transport.skipTo(10 * turn);
      transport.toggle();
      await pass(70);
    }
    await pass(1000);
    viewer.transport.pause();
    presenter.session.comeBack();
    await pass(2000);
    const counts = () => [sent("move").length, presenter.media.seekCount, viewer.media.seekCount];
    const before = counts();
    await pass(20_000);
    expect(counts()).toEqual(before);
    expect(frameOf(presenter)).toBe(frameOf(viewer));
  });

  it.each([400, 1500, 6000])(
    "allows for a seek that takes %i ms, and so stops seeking",
    async (seekTakes) => {
      const { presenter, viewer, gapOf } = await openPlayingRoom();
      Object.assign(viewer.media, { seekTakes, seekCount: 0 });
      presenter.transport.skipTo(100);
      await pass(60_000);
      expect(gapOf(viewer)).toBeLessThan(1);
      expect(viewer.media.seekCount).toBeLessThan(7);
    },
  );

  it("gives a late joiner the version and the speed", async () => {
    const { presenter, join, clock } = await openTestRoom();
    const media = Object.assign(new TestPlayer(), { playbackRate: 2 });
    presenter.session.attach({ videoId: "v2", media, clock });
    void media.play();
    await pass(5000);
    const late = join();
    await pass(1000);
    expect([late.view().videoId, late.media.paused]).toEqual(["v2", true]);
    const opened = new TestPlayer();
    late.session.attach({ videoId: "v2", media: opened, clock });
    await pass(2000);
    expect(speedOf(opened)).toBe(2);
    expect(opened.currentTime).toBeCloseTo(media.currentTime, 1);
  });
});

describe("a follower", () => {
  it("is within a frame two seconds after joining", async () => {
    const { join, gapOf } = await openPlayingRoom();
    const late = join();
    await pass(2000);
    expect(gapOf(late)).toBeLessThan(1);
  });

  it("leaves the speed alone while it is in step", async () => {
    const { viewer } = await openPlayingRoom();
    Object.assign(viewer.media, { speedChanges: 0, seekCount: 0 });
    await pass(60_000);
    expect(viewer.media.speedChanges).toBeLessThan(6);
    expect(viewer.media.seekCount).toBe(0);
  });

  it("takes up a slow clock by speed, and neither shows that speed nor keeps it", async () => {
    const { viewer, gapOf } = await openPlayingRoom();
    Object.assign(viewer.media, { skew: 0.98, seekCount: 0 });
    await pass(20_000);
    expect(gapOf(viewer)).toBeLessThan(1);
    expect(viewer.media.seekCount).toBe(0);
    viewer.media.stall(100);
    await pass(500);
    expect(viewer.media.playbackRate).toBeGreaterThan(1);
    expect(speedOf(viewer.media)).toBe(1);
    viewer.session.leave();
    expect(viewer.media.playbackRate).toBe(1);
  });

  it("says that it is buffering, catches up, and never holds up the presenter", async () => {
    const { presenter, viewer, gapOf, sent } = await openPlayingRoom();
    const from = presenter.media.currentTime;
    viewer.media.stall(4000);
    await pass(2000);
    expect(sent("presence").at(-1)).toMatchObject({ isBuffering: true });
    await pass(4000);
    expect(sent("presence").at(-1)).toMatchObject({ isBuffering: false });
    expect(presenter.media.currentTime).toBeCloseTo(from + 6);
    expect(gapOf(viewer)).toBeLessThan(1);
  });

  it.each(["stall", "switchSource"] as const)("waits through the presenter's %s", async (trouble) => {
    const { presenter, viewer, gapOf } = await openPlayingRoom();
    const frame = frameOf(presenter);
    presenter.media[trouble](3000);
    await pass(2000);
    expect(viewer.media.paused).toBe(true);
    expect(Math.abs(frameOf(viewer) - frame)).toBeLessThan(2);
    await pass(3000);
    expect(viewer.media.paused).toBe(false);
    expect(gapOf(viewer)).toBeLessThan(1);
  });

  it("follows a rewind", async () => {
    const { presenter, viewer } = await openTestRoom();
    presenter.transport.goTo(30);
    presenter.transport.backward();
    await pass(3000);
    expect(viewer.media.currentTime).toBeCloseTo(27.2, 0);
    presenter.transport.toggle();
    await pass(1000);
    expect(frameOf(viewer)).toBe(frameOf(presenter));
  });

  it.each([0.99, 1.01])("stops on the last frame with a clock of %f, and starts again", async (skew) => {
    const { presenter, viewer, gapOf } = await openPlayingRoom();
    Object.assign(viewer.media, { skew, loop: skew > 1 });
    presenter.transport.skipTo(595);
    await pass(8000);
    expect([viewer.view().mode, viewer.media.paused, frameOf(viewer)]).toEqual(["following", true, 14_999]);
    presenter.transport.toggle();
    await pass(2000);
    expect(presenter.media.currentTime).toBeLessThan(3);
    expect(gapOf(viewer)).toBeLessThan(1);
  });

  it("goes round with the presenter's loop", async () => {
    const { presenter, viewer, gapOf } = await openPlayingRoom();
    presenter.media.loop = true;
    presenter.transport.skipTo(597);
    await pass(6000);
    expect(viewer.media.currentTime).toBeLessThan(4);
    expect(gapOf(viewer)).toBeLessThan(1);
  });

  it("turns a document's pages, until the viewer turns one", async () => {
    const { presenter, viewer } = await openTestRoom();
    const [shown, followed] = [new Pager(9), new Pager(9)];
    presenter.session.attach({ videoId: "pdf", media: shown, clock: clockFor("document", {}) });
    viewer.session.attach({ videoId: "pdf", media: followed, clock: clockFor("document", {}) });
    shown.currentTime = 9;
    await pass(500);
    expect([followed.currentTime, viewer.view().mode]).toEqual([9, "following"]);
    followed.currentTime = 8;
    expect(viewer.view().mode).toBe("alone");
  });

  it.each(Array.from({ length: 30 }, (_, index) => index + 1))(
    "converges after random moves, seed %i",
    async (seed) => {
      const { presenter, viewer, random, gapOf } = await openTestRoom(seed);
      const { transport, media } = presenter;
      for (const player of [media, viewer.media]) {
        Object.assign(player, {
          seekTakes: 400 * random(),
          startTakes: 150 * random(),
          skew: 0.999 + random() / 500,
        });
      }
      const moves = [
        transport.toggle,
        transport.forward,
        transport.backward,
        () => transport.step(Math.round(20 * random() - 10)),
        () => transport.skipTo(200 * random()),
        () => Object.assign(media, { playbackRate: random() < 0.5 ? 0.5 : 1.5 }),
        ...[media, viewer.media].map(
          (player) => () => player.readyState === 4 && player.stall(1500 * random()),
        ),
        () => viewer.media.readyState === 4 && viewer.media.switchSource(800 * random()),
      ];
      for (let move = 0; move < 30; move++) {
        moves[Math.floor(moves.length * random())]?.();
        await pass(1500 * random() ** 2);
      }
      transport.pause();
      transport.toggle();
      await pass(8000);
      expect([viewer.view().mode, speedOf(viewer.media)]).toEqual(["following", media.playbackRate]);
      expect(gapOf(viewer)).toBeLessThan(1);
      media.pause();
      await pass(1500);
      expect([viewer.media.paused, frameOf(viewer)]).toEqual([true, frameOf(presenter)]);
    },
  );
});

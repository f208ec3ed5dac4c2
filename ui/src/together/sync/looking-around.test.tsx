import { expect, it, vi } from "vitest";
import { SEEK_NUDGE } from "../../player/transport.ts";
import { frameOf, openPlayingRoom, openTestRoom, pass } from "./test-room.ts";

type Tab = Awaited<ReturnType<typeof openTestRoom>>["viewer"];

const ACTIONS: Record<string, (tab: Tab) => unknown> = {
  "play or pause": ({ transport }) => transport.toggle(),
  step: ({ transport }) => transport.step(1),
  seek: ({ media }) => Object.assign(media, { currentTime: 50 }),
  "change of speed": ({ media }) => Object.assign(media, { playbackRate: 2 }),
};

for (const [state, open] of Object.entries({ paused: openTestRoom, playing: openPlayingRoom })) {
  it.each(Object.keys(ACTIONS))(`leaves a viewer alone after their own %s while ${state}`, async (name) => {
    const { presenter, viewer, gapOf, sent } = await open();
    ACTIONS[name]?.(viewer);
    await pass(100);
    presenter.transport.skipTo(300);
    await pass(2000);
    expect(viewer.view().mode).toBe("alone");
    expect(viewer.media.currentTime).toBeLessThan(60);
    expect(sent("presence").at(-1)).toMatchObject({ isAlone: true });
    viewer.session.comeBack();
    await pass(2000);
    expect(viewer.view().mode).toBe("following");
    expect(gapOf(viewer)).toBeLessThan(1);
  });

  it(`does not take a switch of source for the viewer's action while ${state}`, async () => {
    const { presenter, viewer, gapOf } = await open();
    presenter.transport.skipTo(300);
    await pass(2000);
    viewer.media.switchSource(700);
    await pass(3000);
    viewer.media.currentTime += SEEK_NUDGE;
    await pass(2000);
    expect(viewer.view().mode).toBe("following");
    expect(gapOf(viewer)).toBeLessThan(1);
  });
}

it.each([0, 50])(
  "holds the frame for a comment reported %i ms after its pause, then follows again",
  async (delay) => {
    const { viewer, gapOf } = await openPlayingRoom();
    viewer.transport.pauseOnFrame();
    const frame = frameOf(viewer);
    await (delay && pass(delay));
    viewer.session.setCommenting(true);
    await pass(5000);
    expect([viewer.view().mode, frameOf(viewer)]).toEqual(["commenting", frame]);
    viewer.session.setCommenting(false);
    await pass(2000);
    expect(gapOf(viewer)).toBeLessThan(1);
  },
);

it("leaves a viewer alone after a comment if they were alone before it", async () => {
  const { viewer } = await openPlayingRoom();
  viewer.transport.goTo(50);
  await pass(2000);
  viewer.transport.pauseOnFrame();
  viewer.session.setCommenting(true);
  viewer.session.setCommenting(false);
  expect(viewer.view().mode).toBe("alone");
});

it.each(["comeBack", "play"])(
  "asks for a click when the browser refuses to play, and takes %s as one",
  async (click) => {
    const { presenter, viewer, gapOf } = await openTestRoom();
    viewer.media.refusesToPlay = true;
    presenter.transport.toggle();
    await pass(3000);
    expect(viewer.view()).toMatchObject({ mode: "following", needsClick: true });
    viewer.media.refusesToPlay = false;
    void (click === "play" ? viewer.media.play() : viewer.session.comeBack());
    await pass(2000);
    expect(viewer.view()).toMatchObject({ mode: "following", needsClick: false });
    expect(gapOf(viewer)).toBeLessThan(1);
  },
);

it("stays paused if it is paused while hidden, and catches up when it is shown", async () => {
  const { viewer, gapOf } = await openPlayingRoom();
  const hidden = vi.spyOn(document, "hidden", "get").mockReturnValue(true);
  viewer.media.pause();
  await pass(5000);
  expect([viewer.view().mode, viewer.media.paused]).toEqual(["following", true]);
  hidden.mockReturnValue(false);
  await pass(2000);
  expect(gapOf(viewer)).toBeLessThan(1);
});

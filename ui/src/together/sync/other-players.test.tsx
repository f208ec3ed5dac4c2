import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createClock } from "../../player/clock.ts";
import { clockFor } from "../../player/clock-for.ts";
import { type EmbedCommand, openEmbed } from "../../player/open-embed.ts";
import { TestPlayer } from "./test-player.ts";
import { openTestRoom, pass } from "./test-room.ts";

/** Opens an embed whose provider obeys after 300 ms, and reports its state four times a second. */
function openTestEmbed() {
  const provider = new TestPlayer();
  const { media, element, close } = openEmbed("http://127.0.0.1", { provider: "vimeo", id: "1" }, 0);
  function obey({ paused, ...rest }: EmbedCommand): void {
    Object.assign(provider, rest);
    void (paused === undefined || (paused ? provider.pause() : provider.play()));
  }
  const source = { postMessage: (command: EmbedCommand) => setTimeout(obey, 300, command) };
  Object.defineProperty(element, "contentWindow", { value: source });
  setInterval(() => {
    const { currentTime, duration, paused, playbackRate } = provider;
    const data = { currentTime, duration, paused, playbackRate, speeds: [1, 2] };
    dispatchEvent(Object.assign(new Event("message"), { source, data }));
  }, 250);
  onTestFinished(close);
  return { provider, videoId: "embed", media, clock: createClock({}) };
}

describe("an embed", () => {
  async function openEmbedRoom() {
    const room = await openTestRoom();
    const [led, followed] = [openTestEmbed(), openTestEmbed()];
    room.presenter.session.attach(led);
    room.viewer.session.attach(followed);
    await pass(1000);
    led.media.currentTime = 100;
    void led.media.play();
    await pass(10_000);
    return { ...room, led: led.provider, followed: followed.provider };
  }

  it("follows to within a second or so, and is then left to play", async () => {
    const { viewer, led, followed } = await openEmbedRoom();
    followed.seekCount = 0;
    await pass(30_000);
    expect([viewer.view().mode, followed.paused, followed.seekCount]).toEqual(["following", false, 0]);
    expect(Math.abs(followed.currentTime - led.currentTime)).toBeLessThan(1.5);
    led.pause();
    await pass(5000);
    expect([viewer.view().mode, followed.paused]).toEqual(["following", true]);
    expect(followed.currentTime).toBeCloseTo(led.currentTime);
  });

  it("takes a pause in the provider's own controls as looking around", async () => {
    const { viewer, followed } = await openEmbedRoom();
    followed.pause();
    await pass(1000);
    expect(viewer.view().mode).toBe("alone");
  });
});

it("leaves the speed of sound alone for a drift that nobody could notice", async () => {
  const { presenter, viewer } = await openTestRoom();
  for (const { session, media } of [presenter, viewer]) {
    session.attach({ videoId: "mix", media, clock: clockFor("audio", {}) });
  }
  presenter.transport.toggle();
  await pass(3000);
  viewer.media.skew = 0.999;
  await pass(30_000);
  expect([viewer.media.paused, viewer.media.speedChanges]).toEqual([false, 0]);
});

it("never corrects WebKit's speed, and learns how long it takes to start", async () => {
  vi.spyOn(navigator, "vendor", "get").mockReturnValue("Apple Computer, Inc.");
  vi.resetModules();
  onTestFinished(() => void vi.resetModules());
  const { presenter, viewer, gapOf } = await (await import("./test-room.ts")).openTestRoom();
  viewer.media.startTakes = 300;
  presenter.transport.toggle();
  await pass(5000);
  viewer.media.seekCount = 0;
  await pass(30_000);
  expect(gapOf(viewer)).toBeLessThan(1);
  expect([viewer.media.speedChanges, viewer.media.seekCount]).toEqual([0, 0]);
});

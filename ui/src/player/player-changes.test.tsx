import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { ChangeStrip } from "./change-strip.tsx";
import { createClock } from "./clock.ts";
import { PlayChanges } from "./play-changes.tsx";
import { PlayerChanges } from "./player-changes.tsx";
import { TestMedia } from "./test-media.ts";
import { createTransport } from "./transport.ts";

const clock = createClock({ frameRate: 10, duration: 60 });
const PARTS = [
  { kind: "new", start: 5, end: 8 },
  { kind: "cut", start: 20, end: 20 },
  { kind: "changed", start: 58, end: 60 },
];
const press = (name) => userEvent.click(screen.getByRole("button", { name }));
const progress = () => screen.getByRole("status").textContent;

async function startPlaying(settings = {}, rangeLoop = undefined) {
  const media = Object.assign(new TestMedia(), settings);
  const props = { media, clock, transport: createTransport(media, clock), parts: PARTS, duration: 60 };
  const { rerender } = render(<PlayChanges {...props} rangeLoop={rangeLoop} />);
  await press("Play only the changes");
  function reach(seconds, event) {
    act(() => media.reach(seconds, event));
    return clock.pin(media.currentTime);
  }
  return { media, reach, setLoop: (loop) => rerender(<PlayChanges {...props} rangeLoop={loop} />) };
}

it("names each part, and only the kinds in use", () => {
  const { container } = render(<ChangeStrip parts={PARTS} duration={60} since={2} />);
  screen.getByRole("img", { name: "Changes since v2: New 0:05 – 0:08, Cut 0:20, Changed 0:58 – 1:00" });
  expect(container.textContent).toBe("NewChangedCutsince v2");
});

it.each([
  ["pending", [], "Looking for changes since v1…"],
  ["unavailable", [], "This version cannot be matched with v1"],
  ["ready", [{ kind: "same", start: 0, end: 60, fromStart: 0, fromEnd: 60 }], "No changes found since v1"],
])("says why a %s map has no strip", (status, spans, note) => {
  const media = new TestMedia();
  const player = { media, clock, transport: createTransport(media, clock) };
  const { container } = render(<PlayerChanges {...player} map={{ status, spans }} since={1} />);
  expect(container.textContent).toBe(note);
});

it("plays the parts in turn at the player's speed, and stops on the last frame", async () => {
  const { media, reach } = await startPlaying({ playbackRate: 2 });
  expect([clock.pin(media.currentTime), progress()]).toEqual([4, "Changes: part 1 of 3"]);
  expect([reach(7.5), reach(7.95), progress()]).toEqual([7.5, 19, "Changes: part 2 of 3"]);
  expect([reach(21.2), reach(60, "ended")]).toEqual([57, 59.9]);
  expect([media.paused, media.playbackRate, progress()]).toEqual([true, 2, ""]);
});

it("ends when the viewer seeks, and then lets the video play on", async () => {
  const { media, reach } = await startPlaying();
  reach(6, "seeking");
  expect([progress(), reach(9), media.paused]).toEqual(["", 9, false]);
});

it("keeps its place through a pause on a frame", async () => {
  const { media, reach } = await startPlaying();
  reach(6.02);
  act(() => void createTransport(media, clock).pauseOnFrame());
  await media.play();
  expect(reach(8)).toBe(19);
});

it("skips to the next part, and stops, on request", async () => {
  const { media } = await startPlaying();
  await press("Next");
  expect(clock.pin(media.currentTime)).toBe(19);
  await press("Stop");
  expect([media.paused, document.activeElement.textContent]).toEqual([true, "Play only the changes"]);
});

it.each([
  ["its last frame", 59.95, "timeupdate"],
  ["the video's own return to its start", 0, "seeking"],
])("starts again at %s while Loop is on", async (_, seconds, event) => {
  const { reach } = await startPlaying({ loop: true });
  expect([8, 21, 59.8].map((time) => reach(time))).toEqual([19, 57, 59.8]);
  expect([reach(seconds, event), progress()]).toEqual([4, "Changes: part 1 of 3"]);
});

it("takes turns with a range's loop", async () => {
  const turn = vi.fn();
  const { setLoop, reach } = await startPlaying({}, { isOn: false, turn });
  expect(turn).toHaveBeenCalledWith(false);
  setLoop({ isOn: true, turn });
  expect([progress(), reach(9)]).toEqual(["", 9]);
});

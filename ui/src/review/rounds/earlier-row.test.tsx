import { render, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { Toasts } from "../../kit/toast.tsx";
import { createClock } from "../../player/clock.ts";
import { WatermarkContext } from "../../player/watermark.tsx";
import { ReviewContext } from "../context/review-context.ts";
import { NO_FILTER } from "../list/comment-filter.ts";
import { buildReport } from "../report/build-report.ts";
import { ReportSheet } from "../report/report-sheet.tsx";
import { ThreadItem } from "../thread/thread-item.tsx";
import { earlierThread } from "./test-threads.ts";

const CHANGED = { state: "changed", timestampSeconds: 40 };
const CUT = { state: "cut", nearSeconds: 12 };
const UNSURE = { state: "unsure", nearSeconds: 12 };
const drawing = [{ points: [[0.5, 0.5]], pin: true }];
const press = async (name, role = "button") => userEvent.click(await screen.findByRole(role, { name }));
const loadStill = async () => "data:,";
const readFrame = async () => document.createElement("canvas");

function renderRow(place, { fields, isSelected = true, watermark = null, ...scope } = {}) {
  const done = () => vi.fn(async () => {});
  let review = {
    draftKey: "test",
    clock: createClock({}),
    post: done(),
    edit: done(),
    place: done(),
    ...scope,
  };
  const row = (now) => (
    <WatermarkContext value={watermark}>
      <ReviewContext value={review}>
        <ThreadItem
          thread={earlierThread("Warmer", now, fields)}
          isSelected={isSelected}
          onSelect={() => {}}
        />
        <Toasts />
      </ReviewContext>
    </WatermarkContext>
  );
  const { rerender, container } = render(row(place));
  function setLoader(loadStill) {
    review = { ...review, loadStill };
    rerender(row(place));
  }
  return { ...review, container, setLoader, moveTo: (now) => rerender(row(now)) };
}

it.each([
  [{ ...CHANGED, endSeconds: 44 }, "0:40 – 0:44", "Changed"],
  [{ ...CHANGED, endSeconds: 40.2 }, "0:40", "Changed"],
  [{ ...CHANGED, what: "sound" }, "0:40", "Sound changed"],
  [{ ...CHANGED, byHand: true }, "0:40", "Placed by hand"],
  [{ state: "same", timestampSeconds: 40 }, "0:40", "Same as v1"],
  [CUT, "—", "Cut out"],
  [UNSURE, "—", "Unsure"],
  [{ state: "pending", nearSeconds: 35 }, "0:35", "Matching…"],
  [{ state: "unsure", unmatched: true, nearSeconds: 35 }, "0:35", "Time from v1"],
])("shows the place %j as %s, %s", (place, time, badge) => {
  const { container } = renderRow(place, { isSelected: false });
  const textOf = (selector) => container.querySelector(selector).textContent;
  expect([textOf(".thread-time"), textOf(".place-badge")]).toEqual([time, badge]);
});

it("shows the drawing on the earlier frame only, and the watermark on both, small and large", async () => {
  const read = vi.fn(readFrame);
  renderRow(CHANGED, { fields: { drawing }, loadStill, readFrame: read, watermark: "a@example.com" });
  const marksIn = async (scope) => {
    const pictures = await Promise.all(["Before", "Now"].map((name) => scope.findByRole("img", { name })));
    return pictures.map(({ parentElement: frame }) => [
      frame.querySelector(".drawing-pin") !== null,
      frame.textContent.includes("a@example.com"),
    ]);
  };
  const expected = [
    [true, true],
    [false, true],
  ];
  expect(await marksIn(screen)).toEqual(expected);
  await press(/^Enlarge before and now/);
  expect(await marksIn(within(screen.getByRole("dialog")))).toEqual(expected);
  expect(read.mock.calls.map(([seconds]) => seconds)).toEqual([40]);
});

it("shows no frame as Now for a cut thread, and offers no link to its moment", async () => {
  const read = vi.fn(readFrame);
  renderRow(CUT, { loadStill, readFrame: read, linkTo: () => "" });
  await screen.findByRole("img", { name: "Before" });
  screen.getByText("This part was cut out.");
  await press("Comment actions");
  expect([read.mock.calls, screen.queryByText(/^Copy a link/)]).toEqual([[], null]);
});

it("says that the earlier frame is missing, and loads it once the device is back online", async () => {
  renderRow(CHANGED, { loadStill: vi.fn(loadStill).mockRejectedValueOnce(new Error("Offline")), readFrame });
  await screen.findByText("No picture available");
  await expect
    .poll(() => {
      dispatchEvent(new Event("online"));
      return screen.queryByRole("img", { name: "Before" });
    })
    .not.toBeNull();
});

it("loads the earlier frame once the server can be reached again", async () => {
  const { setLoader } = renderRow(CHANGED, { loadStill: () => Promise.reject(new Error("Down")), readFrame });
  await screen.findByText("No picture available");
  setLoader(loadStill);
  await screen.findByRole("img", { name: "Before" });
});

it("keeps a drawing where the versions cannot be matched, but not while its place is unknown", () => {
  const drawingAt = (place) => earlierThread("a", { nearSeconds: 35, ...place }, { drawing }).drawing;
  const places = [{ state: "unsure", unmatched: true }, { state: "unsure" }, { state: "pending" }];
  expect(places.map(drawingAt)).toEqual([drawing, null, null]);
});

it("shows only the earlier frame where there is no player to read this one from", async () => {
  renderRow(CHANGED, { loadStill });
  await screen.findByRole("img", { name: "Before" });
  expect(screen.queryByText("No picture available")).toBeNull();
});

it("gives one line in place of two empty pictures, as for an embed", () => {
  const { container } = renderRow({ state: "unsure", unmatched: true });
  screen.getByText("The versions cannot be matched. The time is from v1.");
  expect(container.querySelector(".before-now")).toBeNull();
});

it("keeps a reply and its focus when the place arrives, and sends it with the time as written", async () => {
  const { moveTo, post } = renderRow({ state: "pending" }, { isGuest: true });
  await userEvent.keyboard("rStill ");
  moveTo(CHANGED);
  await userEvent.keyboard("cold{Enter}");
  expect(post).toHaveBeenCalledWith(expect.objectContaining({ text: "Still cold", timestampSeconds: 35 }));
});

it.each([
  ["Place here", 21],
  ["It was cut out", null],
])("places an unsure thread by “%s”, and Undo gives it back to the matcher", async (action, seconds) => {
  const { place } = renderRow(UNSURE, { pauseOnFrame: () => 21 });
  await press(action);
  await press("Undo");
  expect(place.mock.calls.map(([, chosen]) => chosen)).toEqual([seconds, undefined]);
});

it("moves a placed thread from its menu, and Undo restores the earlier choice", async () => {
  const { place } = renderRow(
    { ...CHANGED, byHand: true },
    { pauseOnFrame: () => 21, videoId: "v2", fields: { places: { v2: 40 } } },
  );
  expect(screen.queryByText("Place here")).toBeNull();
  await press("Comment actions");
  await press("Place by hand…", "menuitem");
  await press("Place here");
  await press("Undo");
  await press("Comment actions");
  await press("Back to the matched place", "menuitem");
  expect(place.mock.calls.map(([, chosen]) => chosen)).toEqual([21, 40, undefined]);
});

it("offers no way back from a choice that was made on an earlier version", async () => {
  renderRow({ ...CHANGED, byHand: true }, { videoId: "v3", fields: { places: { v2: 40 } } });
  await press("Comment actions");
  expect(screen.getAllByRole("menuitem").map(({ textContent }) => textContent)).toEqual(["Place by hand…"]);
});

it("lets a guest tick their own thread, by pointer and by key, and never place it", async () => {
  const guest = { isGuest: true, canTickOwn: true, place: undefined };
  const { edit } = renderRow(UNSURE, { ...guest, fields: { isMine: true, resolved: true } });
  await press("Reopen");
  await userEvent.keyboard("x");
  expect(edit.mock.calls.map(([, change]) => change)).toEqual([{ resolved: false }, { resolved: false }]);
  expect(screen.queryByText("Place here")).toBeNull();
});

it.each([
  ["another guest's thread", { fields: { isMine: false } }],
  ["a thread that is not sent yet", { fields: { isMine: true, isWaiting: true } }],
  ["a link whose comments are closed", { fields: { isMine: true }, post: undefined }],
])("gives a guest no tick on %s", (_, options) => {
  renderRow(CHANGED, { isGuest: true, canTickOwn: true, ...options });
  expect(screen.queryByRole("button", { name: "Mark as done" })).toBeNull();
});

it("prints each earlier thread with its state, and a cut one with its own frame and drawing", () => {
  const threads = [earlierThread("gone", CUT, { drawing }), earlierThread("moved", CHANGED)];
  render(
    <ReportSheet
      report={buildReport({ title: "Film", video: {} }, threads, NO_FILTER)}
      frames={new Map([12, 40].map((seconds) => [seconds, `data:,${seconds}`]))}
      stills={new Map([["gone", { url: "data:,still", aspect: 1 }]])}
    />,
  );
  const rows = screen
    .getAllByRole("listitem")
    .map((row) => [
      row.querySelector(".report-moment").textContent,
      within(row).getByRole("img").src,
      row.querySelector(".drawing-pin") !== null,
    ]);
  expect(rows).toEqual([
    ["—Cut outOpen", "data:,still", true],
    ["0:40ChangedOpen", "data:,40", false],
  ]);
});

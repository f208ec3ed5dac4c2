import { render, renderHook, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { createClock } from "../../player/clock.ts";
import { ReviewContext } from "../context/review-context.ts";
import { describeFilter, FORGOTTEN, filterThreads, NO_FILTER } from "../list/comment-filter.ts";
import { threadAt } from "../list/find-thread.ts";
import { SidePanel } from "../list/side-panel.tsx";
import { useSelection } from "../list/use-selection.ts";
import { countForgotten, havePlacesMoved } from "./places.ts";
import { earlierThread, ownThread } from "./test-threads.ts";

const at = (timestampSeconds, fields) => ({ timestampSeconds, ...fields });
const threads = [
  earlierThread("general", at(0), { general: true }, 2),
  earlierThread("old done", at(1), { resolved: true }),
  earlierThread("old open", at(2)),
  earlierThread("done", at(3), { resolved: true }, 2),
  earlierThread("same", at(4), {}, 2),
  earlierThread("sound", at(5, { state: "changed", what: "sound" }), {}, 2),
  earlierThread("cut", { state: "cut", nearSeconds: 6 }, {}, 2),
  earlierThread("unsure", { state: "unsure", nearSeconds: 7 }, {}, 2),
  ownThread("own", at(8)),
];
const listed = (filter) => filterThreads(threads, { ...NO_FILTER, ...filter }).map(({ id }) => id);

it("leaves out done threads from before the previous round, until they are asked for", () => {
  expect(threads.map(({ id }) => id).filter((id) => !listed({}).includes(id))).toEqual(["old done"]);
  expect(listed({ version: "every" })).toHaveLength(threads.length);
});

it.each([
  [{ state: "done" }, ["old done", "done"]],
  [{ search: "old" }, ["old done", "old open"]],
  [{ version: 1 }, ["old done", "old open"]],
  [{ version: "this" }, ["own"]],
  [{ place: "changed" }, ["sound"]],
  [{ place: "cut" }, ["cut"]],
  [{ place: "unsure" }, ["unsure"]],
])("narrows by %j", (filter, ids) => expect(listed(filter)).toEqual(ids));

it("counts as forgotten just the threads that its filter lists", () => {
  expect([countForgotten(threads), listed(FORGOTTEN)]).toEqual([2, ["old open", "same"]]);
  expect(describeFilter(FORGOTTEN)).toEqual(["Open", "Same as before"]);
});

function renderPanel(scope) {
  const onFilter = vi.fn();
  render(
    <ReviewContext value={{ clock: createClock({}), ...scope }}>
      <SidePanel threads={threads} filter={NO_FILTER} onFilter={onFilter} revealCount={0} />
    </ReviewContext>,
  );
  return onFilter;
}

it("offers a member the forgotten comments", async () => {
  const onFilter = renderPanel({});
  await userEvent.click(screen.getByText("2 open comments are on pictures that did not change"));
  expect(onFilter).toHaveBeenCalledWith(FORGOTTEN);
});

it("says how many older done comments are out of sight, and shows them", async () => {
  const onFilter = renderPanel({});
  await userEvent.click(screen.getByText("Show 1 older done comment"));
  expect(onFilter).toHaveBeenCalledWith({ ...NO_FILTER, version: "every" });
});

it("leaves the hidden done comments out of the progress, but counts one that is ticked here", () => {
  const panel = (shown) => (
    <ReviewContext value={{ clock: createClock({}) }}>
      <SidePanel threads={shown} filter={NO_FILTER} revealCount={0} />
    </ReviewContext>
  );
  const { rerender } = render(panel(threads));
  screen.getByText("1 of 8 done");
  rerender(panel(threads.map((each) => (each.id === "old open" ? { ...each, resolved: true } : each))));
  screen.getByText("2 of 8 done");
});

it("keeps the forgotten comments' line from a guest, who can still filter by version", async () => {
  const onFilter = renderPanel({ isGuest: true });
  expect(screen.queryByText(/did not change/)).toBeNull();
  await userEvent.click(screen.getByRole("button", { name: /^Show:/ }));
  await userEvent.click(screen.getByRole("menuitem", { name: /^Written on/ }));
  await userEvent.click(screen.getByRole("menuitemradio", { name: "Version 1" }));
  expect(onFilter).toHaveBeenCalledWith({ ...NO_FILTER, version: 1 });
});

it("follows playback past cut and unsure threads", () => {
  expect(threadAt(threads, 7.5).id).toBe("sound");
});

it("leaves the player and the selection alone when the opened thread's place arrives", () => {
  const [transport, onReveal] = [{ goTo: vi.fn() }, vi.fn()];
  const [pending, placed] = [[earlierThread("a", { state: "pending" })], [earlierThread("a", at(40))]];
  const { rerender } = renderHook(
    (threads) => useSelection({ threads, transport, commentId: "a", onReveal }),
    {
      initialProps: pending,
    },
  );
  rerender(placed);
  expect([transport.goTo.mock.calls, onReveal.mock.calls.length]).toEqual([[[35]], 1]);
  expect(havePlacesMoved(pending, placed)).toBe(true);
  expect(havePlacesMoved(placed, [...placed, ownThread("b")])).toBe(false);
});

import { act, render, renderHook, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, it, vi } from "vitest";
import { createClock } from "../player/clock.ts";
import { ReviewContext } from "./review-context.ts";
import { ThreadItem } from "./thread-item.tsx";
import { useCommentFilter } from "./use-comment-filter.ts";

const threadWith = (fields) => ({
  id: "one",
  parentId: null,
  authorName: "Client",
  isGuest: true,
  isMine: false,
  text: "Warmer, please",
  timestampSeconds: 35,
  endSeconds: null,
  drawing: null,
  resolved: false,
  shownToAll: false,
  deleted: false,
  createdAt: 0,
  editedAt: null,
  replies: [],
  ...fields,
});

function renderRow(fields, scope) {
  const onSelect = vi.fn();
  const review = {
    draftKey: "test",
    clock: createClock({}),
    post: vi.fn(),
    edit: vi.fn(),
    remove: vi.fn(),
    ...scope,
  };
  render(
    <ReviewContext value={review}>
      <ThreadItem thread={threadWith(fields)} isSelected={false} onSelect={onSelect} />
    </ReviewContext>,
  );
  return { ...review, onSelect };
}

it.each([
  [{ isGuest: false }, "Only your team can read this."],
  [{ isGuest: true }, "Your team and the guests of their link can read this."],
  [{ isGuest: false, shownToAll: true }, "Your team and all guests can read this."],
])("tells a member who reads a reply to %j", async (fields, readers) => {
  renderRow(fields, { audienceNote: "True only of a new comment" });
  await userEvent.click(screen.getByRole("button", { name: "Reply" }));
  expect(screen.getByRole("article").textContent).toContain(readers);
});

it("acts from its menu without moving the video", async () => {
  const { edit, onSelect } = renderRow({}, { canModerate: true });
  await userEvent.click(screen.getByRole("button", { name: "Comment actions" }));
  await userEvent.click(screen.getByRole("menuitem", { name: "Show to all guests" }));
  expect(edit).toHaveBeenCalledWith(expect.objectContaining({ id: "one" }), { shownToAll: true });
  expect(onSelect).not.toHaveBeenCalled();
});

it("offers only the time where comments are read-only, and still says that one is done", () => {
  renderRow({ resolved: true, isMine: true }, { post: undefined });
  expect(screen.getAllByRole("button").map(({ textContent }) => textContent)).toEqual(["0:35"]);
  expect(screen.getByRole("article").textContent).toContain("Done");
});

it("filters by state and words, and lists a comment that is selected afterwards", () => {
  const threads = [
    threadWith({ id: "a", resolved: true }),
    threadWith({ id: "b", text: "Café" }),
    threadWith({ id: "c" }),
  ];
  const { result, rerender } = renderHook((selectedId) => useCommentFilter(threads, selectedId), {
    initialProps: "a",
  });
  const listed = () => result.current.matching.map(({ id }) => id);
  act(() => result.current.setFilter({ state: "open", search: null }));
  expect(listed()).toEqual(["b", "c"]);
  act(() => result.current.setFilter({ state: "open", search: "CAFE" }));
  expect(listed()).toEqual(["b"]);
  rerender("c");
  expect(listed()).toEqual(["b", "c"]);
});

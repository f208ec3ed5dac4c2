import { act, render, renderHook, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { afterEach, expect, it, vi } from "vitest";
import { createClock } from "../../player/clock.ts";
import { ReviewContext } from "../context/review-context.ts";
import { useCommentFilter } from "../list/use-comment-filter.ts";
import { ownThread } from "../rounds/test-threads.ts";
import { ThreadItem } from "./thread-item.tsx";

const threadWith = (fields) => ownThread("one", { text: "Warmer, please", ...fields });

const replyWith = (fields) =>
  threadWith({
    id: "reply",
    parentId: "one",
    authorName: "Editor",
    isGuest: false,
    text: "Will do",
    ...fields,
  });
const MEMBER = { canModerate: true, canReplyInternally: true };
const rowText = () => screen.getByRole("article").textContent.replace(/\p{Cf}/gu, "");
const press = (name, role = "button") => userEvent.click(screen.getByRole(role, { name }));

afterEach(() => localStorage.clear());

function renderRow(fields, scope, isSelected = true) {
  const onSelect = vi.fn();
  const done = () => vi.fn(async () => {});
  const review = {
    draftKey: "test",
    clock: createClock({}),
    post: done(),
    edit: done(),
    remove: done(),
    ...scope,
  };
  const row = (changes, selected) => (
    <ReviewContext value={review}>
      <ThreadItem thread={threadWith({ ...fields, ...changes })} isSelected={selected} onSelect={onSelect} />
    </ReviewContext>
  );
  const { rerender, unmount } = render(row({}, isSelected));
  return {
    ...review,
    onSelect,
    unmount,
    update: (changes, selected = true) => rerender(row(changes, selected)),
  };
}

it.each([
  [{ isGuest: false }, "Only your team will read this.", true],
  [{ linkName: "Brewery" }, "Your team and the guests of the link “Brewery” will read this.", undefined],
  [{ linkName: "link 2xv0eH" }, "Your team and the guests of link 2xv0eH will read this.", undefined],
  [{ isGuest: false, shownToAll: true }, "Your team and the guests of every link will read this.", undefined],
  [{ replies: [replyWith({ internal: true })] }, "Only your team will read this.", true],
])("says who reads a reply to %j, and sends it so", async (fields, readers, internal) => {
  const { post } = renderRow(fields, MEMBER);
  await press("Reply");
  expect(rowText()).toContain(readers);
  await userEvent.keyboard("Yes{Enter}");
  expect(post.mock.calls.map(([reply]) => [reply.parentId, reply.text, reply.internal])).toEqual([
    ["one", "Yes", internal],
  ]);
});

it("promises no more than an older server can keep", async () => {
  const { post } = renderRow({ isGuest: false }, { canModerate: true });
  await userEvent.keyboard("{Shift>}R{/Shift}");
  expect(rowText()).toContain("unless the comment is shown to all guests");
  await userEvent.keyboard("Yes{Enter}");
  expect(post.mock.calls[0][0]).not.toHaveProperty("internal");
});

it("keeps a reply team-only when its thread is shown to all meanwhile", async () => {
  const { post, update } = renderRow({ isGuest: false }, MEMBER);
  await userEvent.keyboard("rBetween us");
  update({ shownToAll: true });
  await userEvent.keyboard("{Enter}");
  expect(post).toHaveBeenCalledWith(expect.objectContaining({ text: "Between us", internal: true }));
});

it("brings a draft back in a row that is not selected, still team-only", async () => {
  const first = renderRow({}, MEMBER);
  await userEvent.keyboard("rBetween us");
  await press(/^Who reads this/);
  await press("Team only", "menuitemradio");
  first.unmount();
  const { post } = renderRow({}, MEMBER, false);
  await press("Reply");
  expect(post).toHaveBeenCalledWith(expect.objectContaining({ text: "Between us", internal: true }));
});

it("marks a closed row whose draft was put aside", async () => {
  const { update } = renderRow({}, MEMBER);
  await userEvent.keyboard("rHalf a thought{Escape}");
  update({}, false);
  expect([screen.queryByRole("textbox"), rowText()]).toEqual([null, expect.stringContaining("Draft")]);
});

it("says that only the team reads a team-only reply that is being edited", async () => {
  renderRow({ replies: [replyWith({ internal: true, isMine: true })] }, { canReplyInternally: true });
  await press("Comment actions");
  await press("Edit comment", "menuitem");
  expect(rowText()).toContain("Only your team will read this.");
  expect(screen.getByRole("textbox").closest(".comment-box").className).toContain("is-internal");
});

it("says what guests will get before showing a thread to all, without moving the video", async () => {
  const replies = [
    replyWith({}),
    replyWith({ id: "a", internal: true }),
    replyWith({ id: "b", internal: true }),
  ];
  const { edit, onSelect } = renderRow({ isGuest: false, replies }, MEMBER);
  await press("Comment actions");
  await press(/^Show to all guests/, "menuitem");
  await userEvent.click(screen.getByText("They will also see 1 reply from your team."));
  expect(screen.getByRole("dialog").textContent).toContain("2 team-only replies will stay hidden.");
  await press("Show to all guests");
  expect(edit).toHaveBeenCalledWith(expect.objectContaining({ id: "one" }), { shownToAll: true });
  expect(onSelect).not.toHaveBeenCalled();
});

it("reassigns a thread whose assignee has left", async () => {
  const { edit } = renderRow(
    { assigneeId: "gone" },
    { ...MEMBER, members: [{ userId: "p", name: "Producer" }] },
  );
  await press("Assigned to a former member");
  await press("Producer", "menuitemradio");
  expect(edit).toHaveBeenCalledWith(expect.objectContaining({ id: "one" }), { assigneeId: "p" });
});

it.each([
  ["a guest the team's answer", { isGuest: true }, {}, true],
  ["a member a new reply", MEMBER, { isNew: true }, true],
  ["a member only the count of replies that they have read", MEMBER, {}, false],
])("shows %s in a closed row", (_, scope, fields, isShown) => {
  renderRow({ replies: [replyWith(fields)] }, scope, false);
  expect(screen.getByRole("img", { name: "1 reply" })).toBeTruthy();
  expect(rowText().includes("Will do")).toBe(isShown);
});

it("offers only the time where comments are read-only, and still says that one is done", () => {
  renderRow({ resolved: true, isMine: true, general: true }, { post: undefined, isGuest: true });
  expect(screen.getAllByRole("button").map(({ textContent }) => textContent)).toEqual(["General"]);
  expect(rowText()).toContain("Done");
});

it("lists a ticked thread until the list settles, and one that is selected regardless of the filter", () => {
  const filter = { state: "open", search: null };
  const withDone = (...done) => ["a", "b", "c"].map((id) => threadWith({ id, resolved: done.includes(id) }));
  const { result, rerender } = renderHook(
    ({ threads, selectedId }) => useCommentFilter(threads, filter, selectedId),
    {
      initialProps: { threads: withDone("a"), selectedId: undefined },
    },
  );
  const listed = () => result.current.listed.map(({ id }) => id);
  rerender({ threads: withDone("a", "b") });
  expect(listed()).toEqual(["b", "c"]);
  act(() => result.current.settle());
  expect(listed()).toEqual(["c"]);
  rerender({ threads: withDone("a", "b"), selectedId: "a" });
  act(() => result.current.settle());
  expect(listed()).toEqual(["a", "c"]);
});

import { act, cleanup, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useRef } from "react";
import { beforeEach, expect, it, vi } from "vitest";
import { createClock } from "../../player/clock.ts";
import { createTransport } from "../../player/transport.ts";
import { forgetAll, remember } from "../../remember.ts";
import { ReviewContext } from "../context/review-context.ts";
import { Composer } from "./composer.tsx";
import { DraftOnOtherVersion, StrandedDraft } from "./drafts-elsewhere.tsx";
import { inlineDraftsUnder } from "./stored-draft.ts";
import { useComposer } from "./use-composer.ts";

beforeEach(() => {
  forgetAll();
  // happy-dom has no IndexedDB, which the store of files reports.
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  return () => warn.mockRestore();
});

const box = () => screen.getByRole("textbox", { name: "Comment" });
const press = (name) => userEvent.click(screen.getByRole("button", { name }));
const chip = () => screen.getByTitle("Go to this moment").textContent;
const store = (key, draft) =>
  remember(`draft:${key}`, JSON.stringify({ at: null, end: null, drawing: [], ...draft }));

function open({ duration = 60, threads = [], versions = [], ...scope } = {}) {
  cleanup();
  const media = Object.assign(new EventTarget(), { currentTime: 0, paused: true, pause() {} });
  const clock = createClock({ frameRate: 25, duration });
  const review = {
    draftKey: "video",
    clock,
    post: vi.fn(),
    canPostGeneral: true,
    canModerate: true,
    ...scope,
  };
  function Page() {
    const composer = useComposer("video", media, clock, duration);
    const player = { media, transport: createTransport(media, clock), canDraw: true };
    return (
      <Composer {...player} composer={composer} textarea={useRef(null)} threads={threads} onPosted={() => {}}>
        <DraftOnOtherVersion versions={versions} />
        <StrandedDraft threads={threads} onMoved={composer.reopen} />
      </Composer>
    );
  }
  render(
    <ReviewContext value={review}>
      <Page />
    </ReviewContext>,
  );
  return {
    seek: (currentTime) =>
      act(() => Object.assign(media, { currentTime }).dispatchEvent(new Event("seeking"))),
    async send() {
      await press("Send");
      return review.post.mock.lastCall[0];
    },
  };
}

it("shows the playhead and the audience before anything is typed, and sends both", async () => {
  const { seek, send } = open();
  await userEvent.keyboard("i");
  seek(9);
  expect(chip()).toBe("00:00:09:00");
  expect(screen.getByRole("button", { name: /Who reads this/ }).textContent).toContain("Team only");
  await userEvent.type(box(), "Here");
  expect(await send()).toMatchObject({ text: "Here", timestampSeconds: 9, shownToAll: undefined });
});

it("keeps a range with no text through a reload", async () => {
  const { seek } = open();
  seek(2);
  await userEvent.keyboard("i");
  seek(5);
  await userEvent.keyboard("o");
  open();
  expect(chip()).toBe("00:00:02:00 – 00:00:05:00");
});

it("keeps a draft general and for all guests through a reload, and the next one is neither", async () => {
  open();
  await press(/Remove the time/);
  await userEvent.keyboard("Too loud");
  await press(/Who reads this/);
  await userEvent.click(screen.getByRole("menuitemradio", { name: "All guests" }));
  expect(await open().send()).toMatchObject({ text: "Too loud", general: true, shownToAll: true });
  expect(chip()).toBe("00:00:00:00");
  expect(screen.getByRole("button", { name: /Who reads this/ }).textContent).toContain("Team only");
});

it("offers neither choice where the server or the role lacks it", async () => {
  store("video", { text: "Old", at: 1, isInternal: false });
  const { send } = open({ canPostGeneral: false, canModerate: false });
  expect(screen.queryByRole("button", { name: /Remove the time|Who reads this/ })).toBeNull();
  expect(screen.getByText("Team only")).toBeDefined();
  expect((await send()).shownToAll).toBeUndefined();
});

it("opens a release's draft on a shorter version, says that it moved, and sends the time shown", async () => {
  store("video", { id: "sent-before", text: "Late", at: 50, end: null });
  const { send } = open({ duration: 10 });
  expect(chip()).toBe("00:00:09:24");
  expect(screen.getByRole("status").textContent).toContain("This version is shorter");
  expect(await send()).toMatchObject({ id: "sent-before", timestampSeconds: 9.96 });
});

it("lets go of a draft that arrived after its page was closed", () => {
  store("video", { id: "one", text: "Arrived ", at: 1 });
  open({ threads: [{ id: "one", text: "Arrived", replies: [] }] });
  expect(box().value).toBe("");
});

it("offers a reply's draft whose thread is gone, after what is already in the box", async () => {
  store("video", { text: "Begun", at: 1 });
  store("video:reply:gone@closed-tab", { text: "My answer" });
  open();
  expect(screen.getByRole("status").textContent).toContain("My answer");
  await press("Put in the comment box");
  expect(box().value).toBe("Begun\nMy answer");
  expect(screen.queryByRole("status")).toBeNull();
});

it("moves a reply's draft to the copy of its thread, still for the team only", async () => {
  store("video:reply:first", { text: "My answer", isInternal: true });
  open({ threads: [{ id: "copy", parentId: null, copiedFrom: { commentId: "first" }, replies: [] }] });
  await press("Continue writing");
  expect(inlineDraftsUnder("video")).toMatchObject([
    { box: "video:reply:copy", draft: { text: "My answer", isInternal: true } },
  ]);
});

it("points to a draft that was left on another version", async () => {
  store("second:reply:thread", { text: "My answer" });
  const versions = ["first", "second"].map((draftKey, index) => ({
    draftKey,
    version: index + 1,
    open: vi.fn(),
  }));
  open({ versions });
  expect(screen.getByRole("status").textContent).toContain("unsent words on version 2");
  await press("Go there");
  expect(versions[1].open).toHaveBeenCalled();
});

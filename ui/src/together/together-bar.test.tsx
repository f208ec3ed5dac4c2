import { act, render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { de } from "../messages/de.ts";
import { setWords } from "../messages/words.ts";
import * as screens from "./session/screens.ts";
import { FIRST_VIEW } from "./sync/session-view.ts";
import { createStore } from "./sync/store.ts";
import { TogetherBar } from "./together-bar.tsx";
import { TogetherProvider } from "./together-provider.tsx";
import { useTogether } from "./use-together.ts";

const person = (id, name, presence = {}) => ({
  id,
  name,
  isMember: false,
  isBuffering: false,
  isAlone: false,
  ...presence,
});
const EDITOR = person("editor", "Editor");
const SELF = person("self", "Client");
const bar = () => screen.getByRole("region");
/** Without the marks that isolate a name's direction. */
const textOf = (element) => element.textContent.replace(/[\u2068\u2069]/g, "");

/** Renders the bar of a viewer who follows the editor. `change` stands for what the session reports. */
function renderSession(first = {}, page = {}) {
  const view = createStore({
    ...FIRST_VIEW,
    ...{ connection: "open", sessionId: "one", selfId: "self", presenterId: "editor", videoId: "a" },
    ...{ participants: [EDITOR, SELF], ...first },
  });
  const session = { ...view, comeBack: vi.fn(), takeOver: vi.fn(), handOver: vi.fn(), lookAround: vi.fn() };
  const together = { membership: { stage: "in", session, screens }, declined: [] };
  const goTo = vi.fn();
  const tree = ({ here = "a", ...props }) => (
    <TogetherProvider together={together} here={here} goTo={goTo}>
      <TogetherBar player={{ videoId: "a" }} {...props} />
    </TogetherProvider>
  );
  const { rerender } = render(tree(page));
  return {
    session,
    goTo,
    change: (changes) => act(() => view.set({ ...view.getState(), ...changes })),
    setPage: (props) => rerender(tree(props)),
  };
}

async function menuItems() {
  await userEvent.click(screen.getByRole("button", { name: "Options for watching together" }));
  return screen.getAllByRole("menuitem").map((item) => item.textContent.trim());
}

beforeEach(() => localStorage.clear());

describe("an invitation", () => {
  function Page({ sessionId, join = vi.fn() }) {
    return (
      <TogetherProvider together={useTogether()} here="a" goTo={vi.fn()}>
        <TogetherBar offers={[{ sessionId, presenterName: "<b>Editor</b>", join }]} />
      </TogetherProvider>
    );
  }

  it("names the presenter as text, takes no focus, and joins on one click", async () => {
    const join = vi.fn();
    render(<Page sessionId="one" join={join} />);
    expect(textOf(bar())).toContain("<b>Editor</b> invites you");
    expect(document.activeElement).toBe(document.body);
    await userEvent.click(screen.getByRole("button", { name: "Join" }));
    expect(join).toHaveBeenCalledOnce();
  });

  it("stays away once dismissed, until another session starts", async () => {
    const { rerender } = render(<Page sessionId="one" />);
    await userEvent.click(screen.getByRole("button", { name: "Not now" }));
    rerender(<Page sessionId="one" />);
    expect(screen.queryByRole("region")).toBeNull();
    rerender(<Page sessionId="two" />);
    expect(textOf(bar())).toContain("invites you");
  });

  it("replaces the news that an earlier session has ended", () => {
    const ended = { connection: "ended", ending: { cause: "ended", reason: "" } };
    const { setPage } = renderSession(ended, { offers: [{ sessionId: "one" }] });
    expect(textOf(bar())).toContain("has ended");
    setPage({ offers: [{ sessionId: "two" }] });
    expect(textOf(bar())).toContain("You are invited");
  });
});

describe("a session's bar", () => {
  it.each([
    [{}, "Editor is presenting", []],
    [{ mode: "alone" }, "You are looking around", ["Back to Editor"]],
    [{ mode: "commenting" }, "Paused for your comment", ["Back to Editor"]],
    [{ needsClick: true }, "waiting for you to start", ["Play with the others"]],
    [{ presenterId: null }, "the presenter has left", ["Present from here"]],
    [{ isElsewhere: true, videoId: null }, "Editor is looking at something else", []],
    [{ mode: "presenting", isHiddenFromGuests: true }, "Guests cannot see this", []],
    [{ connection: "reconnecting" }, "Reconnecting", []],
    [{ connection: "ended", ending: { cause: "accessEnded" } }, "You no longer have access", []],
    [{ connection: "ended", ending: { cause: "full" } }, "no room", []],
  ])("says and announces %j, with at most one primary action", (view, text, actions) => {
    renderSession(view);
    expect(textOf(bar())).toContain(text);
    expect([...bar().querySelectorAll(".primary")].map(textOf)).toEqual(actions);
    expect(textOf(document.querySelector("[aria-live=polite]"))).toContain(text);
  });

  it("names a few of those who are buffering or looking around, and counts the rest", () => {
    const slow = ["A", "B", "C", "D", "E"].map((name) => person(name, name, { isBuffering: true }));
    renderSession({
      participants: [EDITOR, SELF, ...slow, person("away", null, { isAlone: true, guestNumber: 1 })],
    });
    expect(textOf(bar())).toContain("Loading: A, B, C +2 · Looking around: Guest 1");
  });

  it("calls a guest without a name by their number, and announces who left", async () => {
    const [first, second] = [1, 2].map((guestNumber) =>
      person(`guest ${guestNumber}`, null, { guestNumber }),
    );
    const { change } = renderSession({ participants: [EDITOR, SELF, first, second] });
    change({ participants: [EDITOR, SELF, second] });
    expect(screen.getByText(/^Left: .Guest 1.$/).getAttribute("aria-live")).toBe("polite");
    await userEvent.click(screen.getByRole("button", { name: "Who is here: 3 here" }));
    const rows = within(screen.getByRole("dialog")).getAllByRole("listitem");
    expect(rows.map(textOf)).toEqual(["EditorPresenting", "Client (you)", "Guest 2"]);
  });

  it.each([
    [{}, ["Look around alone", "Leave"]],
    [{ mode: "presenting", presenterId: "self" }, ["Hand over to", "Leave"]],
    [{ canManage: true }, ["Take over", "Look around alone", "Leave", "End for everyone"]],
  ])("offers only what %j may do", async (view, items) => {
    renderSession(view);
    expect(await menuItems()).toEqual(items);
  });

  it("hands over by keyboard", async () => {
    const { session } = renderSession({ mode: "presenting", presenterId: "self" });
    screen.getByRole("button", { name: "Options for watching together" }).focus();
    await userEvent.keyboard("{Enter}{ArrowRight}{ArrowDown}{Enter}");
    expect(session.handOver).toHaveBeenCalledWith("editor");
  });

  it("keeps the focus in the bar when its action goes", async () => {
    const { change } = renderSession({ mode: "alone" });
    screen.getByRole("button", { name: /^Back to/ }).focus();
    await userEvent.keyboard("{Enter}");
    change({ mode: "following" });
    expect(document.activeElement).toBe(bar());
  });

  it("counts Compare as looking around, and closes it on the way back", () => {
    const closeDetour = vi.fn();
    const { session, change, setPage } = renderSession();
    setPage({ player: undefined, closeDetour });
    expect(session.lookAround).toHaveBeenCalledOnce();
    change({ mode: "alone" });
    expect(closeDetour).not.toHaveBeenCalled();
    change({ mode: "following" });
    expect(closeDetour).toHaveBeenCalledOnce();
  });

  it("leads a presenter who has left the video's page back to it, and leaves Compare its own way back", async () => {
    const presenting = { mode: "presenting", presenterId: "self" };
    const { goTo, setPage } = renderSession(presenting, { player: undefined, closeDetour: vi.fn() });
    expect(bar().querySelector(".primary")).toBeNull();
    setPage({ player: undefined, here: "trashed" });
    await userEvent.click(screen.getByRole("button", { name: "Back to the others" }));
    expect(goTo.mock.calls).toEqual([["a"]]);
  });

  it("speaks the page's language, with no English from the server", () => {
    setWords("de-AT", de);
    renderSession({ connection: "ended", ending: { cause: "failed", reason: "Bad message." } });
    expect(textOf(bar())).toContain("wegen eines Problems");
  });
});

import { expect, it } from "vitest";
import { initialAccessState, isBlocked, pollDelay, reduceAccess } from "./access-state.ts";

const VIDEO = { videoId: "v1", status: "ready" };
const granted = (view) => ({ type: "granted", view: { ...view, grantToken: "g1", token: "t1" } });
const status = (name) => ({ type: "status", status: name, alsoPassword: false });
const refused = (reason, more) => ({ type: "refused", refusal: { reason, ...more }, sentPassword: true });
const lapsed = (reason) => ({ type: "lapsed", lapse: { reason, isSudden: true } });
const WATCHING = granted({ screen: "video", video: VIDEO });
const WRONG = refused("wrongPassword");

const after = (...events) =>
  events.reduce((state, event) => reduceAccess(state, event, 0), initialAccessState());

it.each([
  ["missing", "missing"],
  ["expired", "expired"],
  ["requiresPassword", "password"],
  ["requiresEmail", "email"],
  ["ok", "loading"],
])("shows a link whose status is %s as %s", (name, screen) => {
  expect(after(status(name)).view.screen).toBe(screen);
});

it("counts wrong passwords across polls, until one is accepted", () => {
  expect(after(WRONG, WRONG, status("requiresPassword")).view).toEqual({ screen: "password", wrongTries: 2 });
  expect(after(WRONG, WATCHING, status("requiresPassword")).view.wrongTries).toBe(0);
});

it("keeps saying that a code or a password was wrong on the email screen", () => {
  const asked = status("requiresEmail");
  expect(after(asked, refused("wrongCode"), asked).view.wrong).toEqual({ what: "code" });
  expect(after(asked, WRONG, asked).view.wrong).toEqual({ what: "password" });
});

it("holds a lock until its time is up, and then starts counting afresh", () => {
  const locked = after(WRONG, refused("locked", { retryAfterSeconds: 60 }));
  const viewAt = (now) => reduceAccess(locked, status("requiresPassword"), now).view;
  expect(viewAt(59_999)).toEqual({ screen: "waiting", reason: "locked", until: 60_000 });
  expect(viewAt(60_000)).toEqual({ screen: "password", wrongTries: 0 });
});

it("says why access lapsed, until it is granted again", () => {
  const events = [WATCHING, lapsed("passwordChanged"), status("requiresPassword")];
  expect(after(...events).view.lapse).toEqual({ reason: "passwordChanged", isSudden: true });
  expect(after(...events, WATCHING).lapse).toBeUndefined();
});

it("tells a link that closed from one that never opened, and remembers that when it reopens", () => {
  const events = [WATCHING, lapsed(null), status("missing")];
  expect(after(...events).view.screen).toBe("closed");
  expect(after(...events, status("requiresPassword")).view.lapse.reason).toBe("linkClosed");
});

it("asks for no new grant once the sender has ended this viewer's access", () => {
  for (const ending of [lapsed("viewerEnded"), refused("ended")]) {
    const state = after(WATCHING, ending, status("ok"));
    expect([state.view.screen, isBlocked(state, 0)]).toEqual(["ended", true]);
  }
});

it("stays with the video on show, even while it is withdrawn", () => {
  expect(after(WATCHING, granted({ screen: "withdrawn" })).targetVideoId).toBe("v1");
  expect(after(WATCHING, granted({ screen: "collection" })).targetVideoId).toBeUndefined();
  expect(after(WATCHING, { type: "navigated", videoId: "v2" }).targetVideoId).toBe("v2");
});

it("applies a push only to the video and the grant in use", () => {
  const titleAfter = (grantToken, videoId) =>
    after(WATCHING, { type: "pushed", grantToken, video: { videoId, title: "New" } }).view.video.title;
  expect(titleAfter("g1", "v1")).toBe("New");
  expect(titleAfter("g0", "v1")).toBeUndefined();
  expect(titleAfter("g1", "v2")).toBeUndefined();
});

it("says that the server is unreachable only while there is nothing else to show", () => {
  expect(after({ type: "unreachable" }).view.screen).toBe("unreachable");
  expect(after(WATCHING, { type: "unreachable" }).view.screen).toBe("video");
});

it("keeps the same view object when a poll changes nothing", () => {
  expect(after(WATCHING, structuredClone(WATCHING)).view).toBe(WATCHING.view);
});

it("polls quickly for a new link and slowly for a long-closed one, but never slowly while watching", () => {
  const delayAfter = (polls, event) => pollDelay(after(...Array(polls).fill(event)));
  expect([10, 11, 201].map((polls) => delayAfter(polls, status("missing")))).toEqual([375, 1500, 15_000]);
  expect(delayAfter(201, WATCHING)).toBe(1500);
});

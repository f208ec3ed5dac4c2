import { expect, it } from "vitest";
import { splitReplies } from "./split-replies.ts";

const team = { isGuest: false, deleted: false };
const guest = { isGuest: true, deleted: false };
const deleted = { isGuest: false, deleted: true };

it("starts the latest replies at the team's last answer that still stands", () => {
  expect(splitReplies([team, guest, team, team, guest, deleted])).toEqual({
    earlier: [team, guest],
    latest: [team, team, guest, deleted],
  });
});

it("keeps all replies together when the team has not answered", () => {
  expect(splitReplies([guest, guest])).toEqual({ earlier: [], latest: [guest, guest] });
});

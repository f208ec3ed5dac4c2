import { describe, expect, it } from "vitest";
import { EMPTY_DRAFT } from "../../review/composer/draft.ts";
import { mayShowDrawing } from "./may-show-drawing.ts";

const EDITOR = { canModerate: true };
const LINK = { linkId: "client", readsComments: true };
const thread = (fields) => ({ thread: { id: "thread", linkId: null, shownToAll: false, ...fields } });
const FOR_ALL = { draft: { ...EMPTY_DRAFT, isInternal: false } };

const WITHHELD = [
  ["a draft whose readers were never chosen", { draft: EMPTY_DRAFT }],
  ["a team-only draft", { draft: { ...EMPTY_DRAFT, isInternal: true } }],
  ["a team-only comment, whoever the draft is for", { ...FOR_ALL, ...thread({}) }],
  ["a comment from another link", thread({ linkId: "agency" })],
  ["a comment from an earlier version", thread({ shownToAll: true, earlier: {} })],
];

describe("in a link's session, a member", () => {
  it.each(WITHHELD)("does not show the drawing of %s", (_, drawn) => {
    expect(mayShowDrawing(drawn, EDITOR, LINK)).toBe(false);
  });

  it.each([
    ["a draft for all guests", FOR_ALL],
    ["a comment that is shown to all", thread({ shownToAll: true })],
    ["a comment from that link", thread({ linkId: "client" })],
  ])("shows the drawing of %s", (_, drawn) => {
    expect(mayShowDrawing(drawn, EDITOR, LINK)).toBe(true);
  });

  it("shows no comment's drawing where the link has comments off", () => {
    expect(mayShowDrawing(thread({ shownToAll: true }), EDITOR, { ...LINK, readsComments: false })).toBe(
      false,
    );
  });

  it("does not show a draft that their role keeps to the team", () => {
    expect(mayShowDrawing(FOR_ALL, { canModerate: false }, LINK)).toBe(false);
  });
});

it.each(WITHHELD)("the team alone sees the drawing of %s", (_, drawn) => {
  expect(mayShowDrawing(drawn, EDITOR, { linkId: null, readsComments: false })).toBe(true);
});

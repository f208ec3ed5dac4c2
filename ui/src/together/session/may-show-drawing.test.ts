import { describe, expect, it } from "vitest";
import { EMPTY_DRAFT } from "../../review/composer/draft.ts";
import { createDrawingChoice } from "./drawing-choice.ts";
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

describe("a presenter's choice to show their drawing", () => {
  const stroke = () => ({
    tool: "pen",
    points: [
      [0, 0],
      [1, 1],
    ],
  });
  const isShown = (choice, drawn) => mayShowDrawing(drawn, { ...EDITOR, chosen: choice.getState() }, LINK);
  const draftOf = (...drawing) => ({ draft: { ...EMPTY_DRAFT, drawing } });
  const drawn = (choice) => {
    const made = stroke();
    choice.drew(made);
    return made;
  };

  it("covers what they draw from then on, until they hide it", () => {
    const choice = createDrawingChoice(true, () => true);
    const draft = draftOf(drawn(choice), drawn(choice));
    expect([isShown(choice, draftOf()), isShown(choice, draft)]).toEqual([true, true]);
    choice.hide();
    expect([isShown(choice, draft), isShown(choice, draftOf(drawn(choice)))]).toEqual([false, false]);
  });

  it("leaves out a draft with an earlier stroke, until they show that too", () => {
    const choice = createDrawingChoice(true, () => true);
    const earlier = draftOf(stroke(), drawn(choice));
    expect(isShown(choice, earlier)).toBe(false);
    choice.show(earlier.draft.drawing);
    expect([isShown(choice, earlier), isShown(choice, draftOf(stroke()))]).toEqual([true, false]);
  });

  it("leaves out what they drew while someone else presented", () => {
    const choice = createDrawingChoice(true, () => false);
    expect(isShown(choice, draftOf(drawn(choice)))).toBe(false);
  });

  it("never covers a team-only comment that has been sent", () => {
    const choice = createDrawingChoice(true, () => true);
    expect(isShown(choice, { ...draftOf(), ...thread({ drawing: [drawn(choice)] }) })).toBe(false);
  });
});

it.each(WITHHELD)("the team alone sees the drawing of %s", (_, drawn) => {
  expect(mayShowDrawing(drawn, EDITOR, { linkId: null, readsComments: false })).toBe(true);
});

import { expect, it } from "vitest";
import { threadsToCheck } from "./threads-to-check.ts";

const others = (id, fields) => ({ id, earlier: {}, isGuest: true, isMine: false, number: 1, ...fields });
const own = (id, fields) => others(id, { isMine: true, ...fields });

function check(threads, accepted = []) {
  const { offered, unchecked } = threadsToCheck(threads, new Set(accepted));
  return { offered: offered.map(({ id }) => id), unchecked: unchecked.map(({ id }) => id) };
}

it("offers a guest their own earlier threads, done or not", () => {
  const threads = [
    own("open"),
    own("done", { resolved: true }),
    others("colleague's"),
    own("new", { earlier: undefined }),
    own("deleted", { deleted: true }),
  ];
  expect(check(threads)).toEqual({ offered: ["open", "done"], unchecked: ["open", "done", "colleague's"] });
});

it("offers the link's threads in a browser that wrote none, but not the team's or another link's", () => {
  const threads = [
    others("link's"),
    others("link's, shown to all", { shownToAll: true }),
    others("another link's", { shownToAll: true, number: undefined }),
    others("team's", { shownToAll: true, isGuest: false }),
  ];
  expect(check(threads).offered).toEqual(["link's", "link's, shown to all"]);
});

it("does not ask again about what was accepted, unless it has been reopened", () => {
  const threads = [own("accepted", { resolved: true }), own("reopened"), others("colleague's")];
  expect(check(threads, ["accepted", "reopened", "colleague's"]).unchecked).toEqual(["reopened"]);
});

it("does not turn to others' threads once a guest has accepted all of their own", () => {
  expect(check([own("accepted", { resolved: true }), others("colleague's")], ["accepted"]).offered).toEqual(
    [],
  );
});

import { describe, expect, it } from "vitest";
import { chooseVideo } from "./choose-video.ts";

/** Runs a follower who is with the presenter on video "a" through some changes, and returns the orders. */
function ordersFor(...changes) {
  let now = { here: "a", wanted: "a", mode: "following", isBusy: false };
  let route = { here: "a", sentTo: [], mode: "following" };
  return changes.map((change) => {
    now = { ...now, ...change };
    const [next, order] = chooseVideo(route, now);
    route = next;
    return order && (order.videoId ?? order.type);
  });
}

describe("a follower's page", () => {
  it("opens the presenter's video once", () => {
    expect(ordersFor({ wanted: "b" }, {}, { here: "b" })).toEqual(["b", undefined, undefined]);
  });

  it("does not take a video that opens late for the viewer's own choice", () => {
    const orders = ordersFor({ wanted: "b" }, { wanted: "c" }, { here: "b" }, { here: "c" });
    expect(orders).toEqual(["b", "c", undefined, undefined]);
  });

  it("turns back when the presenter does, before the other video has opened", () => {
    expect(ordersFor({ wanted: "b" }, { wanted: "a" })).toEqual(["b", "a"]);
  });

  it.each(["b", undefined])("lets its viewer go to %s, and leaves them there", (here) => {
    expect(ordersFor({ here }, { mode: "alone", wanted: "c" })).toEqual(["lookAround", undefined]);
  });

  it("stays while its viewer types a reply, until they ask to go back", () => {
    const orders = ordersFor({ wanted: "b", isBusy: true }, { mode: "alone" }, { mode: "following" });
    expect(orders).toEqual(["lookAround", undefined, "b"]);
  });

  it("catches up once a comment is sent", () => {
    expect(ordersFor({ mode: "commenting", wanted: "b" }, { mode: "following" })).toEqual([undefined, "b"]);
  });

  it("stays while the presenter is on a video that the link does not show", () => {
    expect(ordersFor({ wanted: null }, { wanted: "a" })).toEqual([undefined, undefined]);
  });
});

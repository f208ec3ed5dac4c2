import { earlierThreads } from "@reelpass/shared/rounds/earlier-threads";
import { render, screen } from "@testing-library/react";
import { describe, expect, it } from "vitest";
import { clockFor } from "../../player/clock-for.ts";
import { openComposer, reduceComposer } from "../composer/composer-state.ts";
import { momentOf, toFrameOf } from "../composer/draft.ts";
import { ReviewContext } from "../context/review-context.ts";
import { withEarlier } from "../context/with-earlier.ts";
import { ownThread } from "../rounds/test-threads.ts";
import { ThreadItem } from "../thread/thread-item.tsx";

const stroke = (x) => ({
  tool: "pen",
  points: [
    [x, x],
    [1, 1],
  ],
});

function playheadOn(kind, now, last) {
  const clock = clockFor(kind, { frameRate: 25 });
  return { now, toFrame: toFrameOf(clock, last), slack: clock.frameSeconds / 2, traits: clock.traits };
}

describe("a draft", () => {
  const FROM_VIDEO = { text: "Warmer", at: 35.013, end: 40, drawing: [stroke(0)] };

  it.each([
    ["audio", 60, { timestampSeconds: 35.013, endSeconds: 40, drawing: [] }],
    ["image", 0, { timestampSeconds: 0, endSeconds: null, drawing: [stroke(0)] }],
    ["document", 11, { timestampSeconds: 0, endSeconds: null, drawing: [stroke(0)], page: 12 }],
    ["document", 0, { timestampSeconds: 0, endSeconds: null, drawing: [stroke(0)], page: 1 }],
  ])("sends only what the kind %s has, up to its end at %i", (kind, last, moment) => {
    expect(momentOf(FROM_VIDEO, playheadOn(kind, 0, last))).toEqual(moment);
  });

  it("moves to the page of a new stroke, and undo brings back its old page and drawing", () => {
    const on = (index) => playheadOn("document", index, 9);
    const first = reduceComposer(openComposer(), { type: "drew", stroke: stroke(0) }, on(2));
    const moved = reduceComposer(first, { type: "drew", stroke: stroke(0.5) }, on(4));
    expect(momentOf(moved.draft, on(4))).toMatchObject({ page: 5, drawing: [stroke(0.5)] });
    expect(moved.draft.end).toBeNull();
    const undone = reduceComposer(moved, { type: "undid" }, on(4));
    expect(momentOf(undone.draft, on(4))).toMatchObject({ page: 3, drawing: [stroke(0)] });
  });
});

describe("an earlier comment, with no map to wait for", () => {
  const ON_PAGE = { timestampSeconds: 0, page: 3, drawing: [stroke(0)] };
  const ON_IMAGE = { timestampSeconds: 0, drawing: [stroke(0)] };

  it.each([
    ["document", "document", ON_PAGE, "Page 3 Drawing", "From v1"],
    ["image", "image", ON_IMAGE, "Drawing", "From v1"],
    ["audio", "audio", {}, "0:35", "Time from v1"],
    ["document", "video", ON_PAGE, "—", "From v1"],
    ["video", "image", { drawing: [stroke(0)] }, "—", "From v1"],
  ])("from the kind %s is listed on %s", (from, to, fields, place, badge) => {
    const versions = [
      { videoId: "v1", version: 1, kind: from, threads: [ownThread("Warmer", fields)] },
      { videoId: "v2", version: 2, kind: to, threads: [] },
    ];
    const [thread] = withEarlier(
      [],
      earlierThreads(versions, () => undefined),
    );
    const { container } = render(
      <ReviewContext value={{ draftKey: "test", clock: clockFor(to, {}) }}>
        <ThreadItem thread={thread} isSelected={false} onSelect={() => {}} />
      </ReviewContext>,
    );
    expect(container.querySelector(".thread-time").textContent.trim()).toBe(place);
    expect(screen.getByText(badge)).toBeTruthy();
  });
});

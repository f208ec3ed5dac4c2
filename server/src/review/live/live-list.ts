// A collection's list as one link shows it, kept in memory while the link has open pages.

import { isDeepStrictEqual } from "node:util";
import type { ShownVideo } from "@reelpass/shared/api";
import { diffVideos } from "@reelpass/shared/video-changes";
import type { Grant } from "../../sharing/access/grant-route.ts";
import { listShownStacks } from "../../sharing/access/list-shown.ts";
import type { Outline } from "./outline.ts";
import { type LiveNeeds, sendLive, toFrame, type Watcher } from "./watcher.ts";

export class LiveList {
  #videos: ShownVideo[] = [];
  #version = 0;

  constructor(private readonly needs: LiveNeeds) {}

  isSentTo({ listVersion }: Watcher): boolean {
    return listVersion === this.#version;
  }

  /** Reads the stale stacks again, and sends any difference to the watchers that have asked for changes. */
  async update(link: Grant, outline: Outline, stale: Set<string>, watchers: Watcher[]): Promise<void> {
    const read = await listShownStacks(
      this.needs,
      link,
      [...stale].filter((stackId) => outline.stacks.has(stackId)),
    );
    const before = this.#videos;
    const known = new Map(before.map((video) => [video.stackId, video]));
    const fresh = new Map(read.map((video) => [video.stackId, video]));
    const after = [...outline.stacks.keys()].flatMap((stackId) => {
      const [was, is] = [known.get(stackId), fresh.get(stackId)];
      return (!stale.has(stackId) || isDeepStrictEqual(was, is) ? was : is) ?? [];
    });
    if (after.length === before.length && after.every((video, index) => video === before[index])) {
      return;
    }
    const following = watchers.filter((watcher) => watcher.wantsChanges && this.isSentTo(watcher));
    this.#videos = after;
    this.#version += 1;
    let frame: Buffer | undefined;
    for (const watcher of following) {
      frame ??= toFrame({ type: "videoChanges", ...diffVideos(before, after) });
      watcher.listVersion = this.#version;
      sendLive(watcher, frame);
    }
  }

  /** Sends the whole list to the watchers that lack it. One that is over its limit waits for a later call. */
  async sendWhole(watchers: Watcher[]): Promise<void> {
    const { guests } = this.needs.limiters;
    let frame: Buffer | undefined;
    for (const watcher of watchers.filter((each) => !this.isSentTo(each))) {
      if (!(await guests.waitFor("listed", watcher.guest))) {
        await guests.charge("listed", watcher.guest, this.#videos.length);
        frame ??= toFrame({ type: "videos", videos: this.#videos });
        watcher.listVersion = this.#version;
        sendLive(watcher, frame);
      }
    }
  }
}

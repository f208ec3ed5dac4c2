import { WATCHED_PARTS } from "@reelpass/shared/comments";
import { traitsOf } from "@reelpass/shared/kinds";
import type { OpenMedia, Playable } from "@reelpass/ui/player/playable.ts";
import { recall } from "@reelpass/ui/remember.ts";
import { useEffect } from "react";
import type { AskAsGuest } from "./guest.ts";

/** The longest delay before played parts are reported. Each further tenth, and a pause, is reported at once. */
const REPORT_INTERVAL = 10_000;

/** Tells the server how far playback has reached, and which parts were played. A page counts once it is shown. */
export function useProgressReports(source: OpenMedia | undefined, ask: AskAsGuest, showsName: boolean): void {
  useEffect(() => {
    const media = source?.media;
    const played = new Set<number>();
    let reach = 0;
    let reported = { tenths: 0, partCount: 0, at: performance.now() };
    let before: number | undefined;

    function report(): void {
      if (played.size > reported.partCount || Math.floor(reach * 10) > reported.tenths) {
        reported = { tenths: Math.floor(reach * 10), partCount: played.size, at: performance.now() };
        const name = (showsName && recall("guestName")) || undefined;
        // Reports are cumulative, so a lost one is covered by the next, which is then sent even with nothing new.
        ask("POST", "/progress", { fraction: reach, parts: [...played], name }, { keepalive: true }).catch(
          () => {
            reported.partCount = 0;
          },
        );
      }
    }

    function trackPlayback(): void {
      if (!media || !(media.duration > 0)) {
        return;
      }
      const { currentTime, duration, playbackRate, paused, seeking } = media;
      const partAt = (time: number) =>
        Math.min(WATCHED_PARTS - 1, Math.floor((WATCHED_PARTS * time) / duration));
      // An embed does not say that it seeks, so a jump is told by its length.
      if (
        before !== undefined &&
        !seeking &&
        currentTime > before &&
        currentTime - before < 1.5 * Math.max(1, playbackRate)
      ) {
        for (let part = partAt(before); part <= partAt(currentTime); part++) {
          played.add(part);
        }
        // The last half second counts as the end, which a looping video never quite shows.
        reach = Math.max(reach, currentTime + 0.5 >= duration ? 1 : currentTime / duration);
      }
      // The first `play` event can be handled late, when the video has already moved on.
      const isFirstRun = before === undefined && played.size === 0 && media instanceof HTMLVideoElement;
      const from = isFirstRun && media.played.length === 1 ? media.played.start(0) : currentTime;
      before = paused || seeking ? undefined : from;
      if (
        paused ||
        Math.floor(reach * 10) > reported.tenths ||
        performance.now() > reported.at + REPORT_INTERVAL
      ) {
        report();
      }
    }

    function trackPages({ currentTime: index, duration: last }: Playable): void {
      const edge = (page: number) => (WATCHED_PARTS * page) / (last + 1);
      for (let part = Math.floor(edge(index)); part < edge(index + 1); part++) {
        played.add(part);
      }
      reach = Math.max(reach, (index + 1) / (last + 1));
      // Turning pages quickly must not use up the grant's requests.
      if (reported.partCount === 0 || performance.now() > reported.at + REPORT_INTERVAL) {
        report();
      }
    }

    const track = media && !traitsOf(source.kind).hasTime ? () => trackPages(media) : trackPlayback;
    if (track !== trackPlayback) {
      track();
    }
    const stopped = new AbortController();
    const { signal } = stopped;
    for (const type of ["play", "seeking", "timeupdate", "pause"]) {
      media?.addEventListener(type, track, { signal });
    }
    document.addEventListener("visibilitychange", report, { signal });
    addEventListener("pagehide", report, { signal });
    return () => {
      stopped.abort();
      report();
    };
  }, [source, ask, showsName]);
}

/** Tells the server which version this page is playing, so that a new one does not cut it off. */
export function usePlayingNotice(media: Playable | undefined, ask: AskAsGuest): void {
  useEffect(() => {
    // Without it, the page only moves to a new version by itself.
    const notify = () => void ask("PUT", "/playing", {}).catch(() => undefined);
    notify();
    media?.addEventListener("play", notify);
    return () => media?.removeEventListener("play", notify);
  }, [media, ask]);
}

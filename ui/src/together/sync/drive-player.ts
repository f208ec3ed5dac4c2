import { SECOND } from "@reelpass/shared/time";
import type { TogetherRequest } from "@reelpass/shared/together/messages";
import type { Playhead } from "@reelpass/shared/together/playhead";
import { type Course, positionOn } from "./course.ts";
import { followPlayer } from "./follow-player.ts";
import { leadPlayer } from "./lead-player.ts";
import type { AttachedPlayer } from "./session.ts";
import { throttle } from "./throttle.ts";
import { isElement } from "./watch-player.ts";

const MOVE_INTERVAL = SECOND / 20;
/** Every seek waits a moment, and only a longer wait is worth showing. */
const BUFFERING_AFTER = 0.7 * SECOND;
/** In seconds. A new presenter's player that is further than this from the course has not caught up yet. */
const ASTRAY = 1;

export type Role = "lead" | "follow" | "none";

interface DriverOptions {
  /** The newest state, unless the presenter is on a video that this tab may not see. */
  course(): Course | undefined;
  send(request: TogetherRequest): void;
  onOwnAction(): void;
  onBuffering(isBuffering: boolean): void;
  onAutoplay(isRefused: boolean): void;
  signal: AbortSignal;
}

/** Leads from the attached player, makes it follow or leaves it alone, as the role and the player change. */
export function createDriver({ course, send, onOwnAction, onBuffering, onAutoplay, signal }: DriverOptions) {
  let job: { role: Role; player?: AttachedPlayer; now?: Course["now"] } = { role: "none" };
  let running = new AbortController();
  let follower: ReturnType<typeof followPlayer> | undefined;
  /** The last playhead that this tab gave as presenter. */
  let published: Playhead | undefined;
  let bufferingTimer: ReturnType<typeof setTimeout> | undefined;

  const flush = throttle(
    () => published && send({ type: "move", playhead: published }),
    MOVE_INTERVAL,
    signal,
  );
  function publish(playhead: Playhead): void {
    published = playhead;
    flush();
  }

  function reportBuffering(isBuffering: boolean): void {
    if (isBuffering) {
      bufferingTimer ??= setTimeout(() => onBuffering(true), BUFFERING_AFTER);
    } else if (bufferingTimer !== undefined) {
      clearTimeout(bufferingTimer);
      bufferingTimer = undefined;
      onBuffering(false);
    }
  }

  function courseOf({ videoId }: AttachedPlayer): Course | undefined {
    return course()?.playhead.videoId === videoId ? course() : undefined;
  }

  /** A follower may be handed the lead while it is cued or loading, and must not take everyone there. */
  function carryOn(player: AttachedPlayer): void {
    const { media, clock } = player;
    const current = courseOf(player);
    if (current && Math.abs(media.currentTime - positionOn(current)) > ASTRAY) {
      media.currentTime = clock.target(positionOn(current));
    }
    if (current?.playhead.isPlaying && positionOn(current) < media.duration - ASTRAY) {
      // If the browser refuses, everyone stays paused until the presenter plays.
      media.play().catch(() => undefined);
    }
  }

  /** A presenter who left the video's page comes back with a new player, and must not take everyone to its start. */
  function resume({ videoId, media, clock }: AttachedPlayer, now: Course["now"]): void {
    const playhead = published ?? course()?.playhead;
    // A seek would start an embed.
    const canSeek = isElement(media) || clock.traits.hasPages;
    if (canSeek && playhead?.videoId === videoId && media.currentTime === 0) {
      const target = clock.target(positionOn({ playhead, now }));
      if (target > clock.target(0)) {
        media.currentTime = target;
      }
    }
  }

  return {
    /** Call after every change. `now` is the clock of the current socket, on which a new presenter publishes afresh. */
    update(role: Role, player: AttachedPlayer | undefined, now: Course["now"] | undefined): void {
      const before = job;
      job = { role, player, now };
      if (role !== before.role || player !== before.player || (role === "lead" && now !== before.now)) {
        running.abort();
        running = new AbortController();
        follower = undefined;
        reportBuffering(false);
        const common = { onBuffering: reportBuffering, signal: running.signal };
        if (player && now && role === "lead") {
          if (before.role === "follow") {
            carryOn(player);
          } else if (before.role === "lead" && player !== before.player) {
            resume(player, now);
          }
          leadPlayer(player, { ...common, now, publish });
        } else if (player && role === "follow") {
          follower = followPlayer(player, {
            ...common,
            course: () => courseOf(player),
            onOwnAction,
            onAutoplay,
          });
        }
      }
      published = role === "lead" ? published : undefined;
      follower?.check();
    },
    unblock: () => follower?.unblock(),
  };
}

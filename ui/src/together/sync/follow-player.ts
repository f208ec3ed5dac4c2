import { SECOND } from "@reelpass/shared/time";
import { setSpeed, speedOf } from "../../player/speed.ts";
import type { Course } from "./course.ts";
import { ownActionSince, type Reading, readPlayer } from "./own-action.ts";
import { precisionOf } from "./precision.ts";
import type { AttachedPlayer } from "./session.ts";
import { Steering } from "./steering.ts";
import { CHECK_INTERVAL, isElement, type PlayerStatus, watchPlayer } from "./watch-player.ts";

interface FollowOptions {
  /** Undefined while the presenter is on another video, which leaves the player paused. */
  course(): Course | undefined;
  /** The viewer has played, paused, sought or changed the speed. The player is left as they put it. */
  onOwnAction(): void;
  onBuffering(isBuffering: boolean): void;
  onAutoplay(isRefused: boolean): void;
  signal: AbortSignal;
}

/** Keeps a player on the presenter's course, until the signal is aborted. */
export function followPlayer(player: AttachedPlayer, options: FollowOptions) {
  const { course, onOwnAction, onBuffering, onAutoplay, signal } = options;
  const { media, clock } = player;
  /** The player as our last command left it. Undefined while it loads. */
  let reading: Reading | undefined;
  /** Why it stays paused although the presenter plays. */
  let blocker: "autoplay" | "pausedWhileHidden" | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function play(): void {
    media.play().then(
      () => signal.aborted || onAutoplay(false),
      (error: Error) => {
        // Any other failure is a pause that overtook it, or a source that is being loaded again.
        if (error.name === "NotAllowedError" && !signal.aborted) {
          blocker = "autoplay";
          onAutoplay(true);
        }
      },
    );
  }
  const steering = new Steering(player, play);

  function hasLeft(isPresenterPlaying: boolean): boolean {
    const { slack, lag } = precisionOf(player);
    const isSettled = performance.now() - steering.commandedAt >= lag * SECOND;
    const action = reading && isSettled ? ownActionSince(reading, media, clock, slack) : undefined;
    if (action === "pause" && document.hidden) {
      // A phone pauses a tab that is put away. If a headset did it instead, the sound must stay off too.
      blocker = "pausedWhileHidden";
      return false;
    }
    if (action === "play" && isPresenterPlaying) {
      blocker = undefined;
      onAutoplay(false);
      return false;
    }
    return action !== undefined;
  }

  function check(status: PlayerStatus): void {
    const current = course();
    const isPlaying = current?.playhead.isPlaying === true;
    if (!status.isLoading && hasLeft(isPlaying)) {
      onOwnAction();
      return;
    }
    if (blocker === "pausedWhileHidden" && !document.hidden) {
      blocker = undefined;
    }
    // An iPhone stops at the metadata until it is told to seek or to play.
    const canSteer = !status.isLoading || (isElement(media) && media.readyState > 0 && !media.error);
    if (!current || (blocker && isPlaying)) {
      media.pause();
      steering.restart();
    } else if (canSteer) {
      const wait = steering.steer(current, status.isReady);
      clearTimeout(timer);
      if (wait !== undefined && wait < CHECK_INTERVAL) {
        timer = setTimeout(checkNow, wait);
      }
    } else {
      steering.restart();
    }
    reading = status.isLoading ? undefined : readPlayer(media);
    const isWaiting = isPlaying ? !status.isReady : status.isLoading || media.seeking === true;
    onBuffering(current !== undefined && !blocker && isWaiting);
  }

  function dropCorrection(): void {
    const speed = speedOf(media);
    setSpeed(media, speed);
    if (isElement(media)) {
      // A switch of source may have kept a corrected speed here.
      media.defaultPlaybackRate = speed;
    }
  }

  const checkNow = watchPlayer(media, check, signal);
  signal.addEventListener("abort", dropCorrection);
  return {
    /** Acts on a new course at once. */
    check: checkNow,
    /** Plays within a click, after which the browser lets the player be started at any time. */
    unblock(): void {
      blocker = undefined;
      if (course()?.playhead.isPlaying && media.paused) {
        play();
        reading = undefined;
      }
      checkNow();
    },
  };
}

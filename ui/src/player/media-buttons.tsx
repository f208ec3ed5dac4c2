// media-chrome's buttons, with icons in the kit's style.
import {
  MediaFullscreenButton,
  MediaMuteButton,
  MediaPlayButton,
  MediaVolumeRange,
} from "media-chrome/react";
import { controlled } from "./controller.ts";

const SPEAKER = "M4 9.5h3.5L12 5.5v13l-4.5-4H4z";
const QUIET = `${SPEAKER}M15.5 9.5a3.5 3.5 0 0 1 0 5`;

/** Fills a button's icon slots. Its tooltip is emptied, as it holds every state's text at once and so disagrees with its name. */
function slots(paths: Record<string, string>) {
  return [
    <span key="tooltip" slot="tooltip" />,
    ...Object.entries(paths).map(([slot, path]) => (
      <svg key={slot} slot={slot} className="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={path} />
      </svg>
    )),
  ];
}

const PLAY = slots({ play: "M7.5 5v14L19 12z", pause: "M8.5 5v14M15.5 5v14" });
const MUTE = slots({
  off: `${SPEAKER}M16 9.5l5 5M21 9.5l-5 5`,
  low: QUIET,
  medium: QUIET,
  high: `${QUIET}M18.5 6.5a8 8 0 0 1 0 11`,
});
const FULL_SCREEN = slots({
  enter: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  exit: "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
});

export function PlayButton() {
  return <MediaPlayButton {...controlled}>{PLAY}</MediaPlayButton>;
}

export function VolumeControls() {
  return (
    <>
      <MediaMuteButton {...controlled}>{MUTE}</MediaMuteButton>
      <MediaVolumeRange {...controlled} />
    </>
  );
}

export function FullScreenButton() {
  return <MediaFullscreenButton {...controlled}>{FULL_SCREEN}</MediaFullscreenButton>;
}

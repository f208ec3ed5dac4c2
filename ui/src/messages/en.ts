import { pluralsIn } from "@reelpass/shared/locale";
import * as attachments from "./wip/attachments.ts";
import * as composer from "./wip/composer.ts";
import * as list from "./wip/list.ts";
import * as player from "./wip/player.ts";
import * as report from "./wip/report.ts";

const plural = pluralsIn("en");

/** The text of the components that recipients see. Every other language has the same shape. */
export const en = {
  close: "Close",
  cancel: "Cancel",
  undo: "Undo",
  dismiss: "Dismiss",
  notification: "Notification",
  failure: {
    title: "Something went wrong",
    hint: "This page could not be shown. Any comment you were writing is kept. Try again, and reload if that does not help.",
    retry: "Try again",
    reload: "Reload",
  },
  status: {
    captionsFailed: "The captions are not loading. This page keeps trying.",
    videoFailed:
      "The video is not loading. This page keeps trying. If your connection is fine, reload it or try another browser.",
    unplayable: "This video cannot be played",
    unplayableHint: "Ask the sender to upload it again.",
    embedRefused: "The site that hosts this video does not play it here. Please tell the sender.",
    noSound: "This video plays without sound, because its sound format cannot be read.",
    uploading: "This video is still uploading",
    preparing: "Preparing this video for playback",
    progress: "Progress",
    uploaded: (done: string, total: string) => `${done} of ${total}.`,
    willAppear: "It will appear here by itself.",
    arriving: (amount: string) => `This video is still uploading. ${amount} has arrived.`,
    waitingForUpload: (amount: string) =>
      `Waiting for the upload, and going on by itself. ${amount} has arrived.`,
  },
  ...list.en,
  ...composer.en,
  ...player.en,
  ...attachments.en,
  ...report.en,
  transcript: {
    title: "Transcript",
    search: "Search the transcript",
    language: "Language",
    loading: "Loading the transcript…",
    lines: (count: number) => plural(count, "# line", "# lines"),
    noMatch: "No line has those words.",
    tooLate: "These captions start after the video ends.",
  },
  versions: {
    label: "Version",
    name: (number: number) => `Version ${number}`,
    comparison: "Comparison",
    left: "Left",
    right: "Right",
    sideBySide: "Side by side",
    wipe: "Wipe",
    soundOf: (number: number) => `Sound of version ${number}`,
    back: "Back to comments",
    opening: "Opening both versions",
    notPlayable: (version: string) =>
      `${version} has no file that can be played yet, so it cannot be compared.`,
  },
};

export type Messages = typeof en;

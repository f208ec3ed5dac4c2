import type { EndReason } from "@reelpass/shared/grant-ending";

// What the password and email screens say to someone who had access a moment ago.

/** Why access ended. Null if no reason is known, as when the grant has expired. */
export type LapseReason = EndReason | "linkClosed" | null;

interface Message {
  title: string;
  text: string;
}

const RAN_OUT = "Your access ran out.";
const REOPENED = "The link was closed, and is open again.";

const FOR_PASSWORD: Partial<Record<NonNullable<LapseReason>, Message>> = {
  passwordChanged: {
    title: "Enter the new password",
    text: "The sender has changed it. Ask them for the new one.",
  },
  passwordAdded: {
    title: "This video now needs a password",
    text: "The sender has added one. Ask them for it.",
  },
  audienceRemoved: {
    title: "Enter the password again",
    text: "The sender has changed who can watch.",
  },
  linkClosed: { title: "Enter the password again", text: REOPENED },
};

const FOR_EMAIL: Partial<Record<NonNullable<LapseReason>, Message>> = {
  passwordChanged: {
    title: "The password has changed",
    text: "Ask the sender for the new one, then confirm your email again.",
  },
  passwordAdded: {
    title: "This video now needs a password",
    text: "Ask the sender for it, then confirm your email again.",
  },
  audienceAdded: {
    title: "This video is now for named people",
    text: "The sender has changed who can watch. Confirm your email to carry on.",
  },
  takenOffAudience: {
    title: "Your email is no longer on the list",
    text: "The sender has changed who can watch. Ask them to add you again, or use another address.",
  },
  linkClosed: { title: "Confirm your email again", text: REOPENED },
};

export function passwordMessage(lapse: LapseReason): Message {
  return (lapse && FOR_PASSWORD[lapse]) || { title: "Enter the password again", text: RAN_OUT };
}

export function emailMessage(lapse: LapseReason): Message {
  return (lapse && FOR_EMAIL[lapse]) || { title: "Confirm your email again", text: RAN_OUT };
}

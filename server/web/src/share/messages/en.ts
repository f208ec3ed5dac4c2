import { pluralsIn } from "@reelpass/shared/locale";

export { en as reviewWords } from "@reelpass/ui/messages/en.ts";

const plural = pluralsIn("en");

/** The text of a recipient's page, around the player and the comments. Every other language has the same shape. */
export const en = {
  language: "Language",
  languageFailed: "That language could not be loaded. Check your connection, then reload the page.",
  opening: "Opening the link",
  loading: "Loading",
  dismiss: "Dismiss",
  /** Each is a title and a text. */
  closed: {
    missing: [
      "This link is not available",
      "It may have been deleted or mistyped. If it was only just made, it opens here as soon as the sender is online.",
    ],
    closed: ["This link is not available", "It has been closed. Ask the sender if you still need it."],
    expired: ["This link has expired", "Ask the sender to extend it, or for a new one."],
    grantEnded: ["This address no longer works", "Open the share link that you were sent."],
    ended: ["Your access has ended", "Ask the sender if you still need it."],
    unreachable: ["The server cannot be reached", "This page keeps trying by itself."],
  } satisfies Record<string, Notice>,
  waiting: {
    locked: "Locked after too many wrong passwords",
    lockedText: (time: string) =>
      `You can try again in ${time}. If the sender unlocks it sooner, reload this page.`,
    limited: "Too many tries just now",
    limitedText: (time: string) => `This page carries on by itself in ${time}.`,
  },
  withdrawn: {
    video: "This file is no longer available",
    version: "This version is no longer available",
    text: "The sender has removed or replaced it.",
    nothingElse: "This link has nothing else to show at the moment.",
    seeAll: "See all files",
    watchCurrent: "Open the current version",
  },
  password: {
    title: "This link needs a password",
    text: "If you do not have it, ask the person who sent you the link.",
    label: "Password",
    wrong: "That password is wrong. Check it and try again.",
    checking: "Checking…",
    watch: "Open",
  },
  email: {
    title: "This link is for named people",
    text: "Enter the address that it was shared with, and we will email you a code.",
    label: "Your email",
    seenBySender: "The sender sees this address beside your viewing and your comments.",
    sendCode: "Send me a code",
    codeTitle: "Enter your code",
    codeSent: (email: string) => `If the link was shared with ${email}, a code is on its way there.`,
    codeSentAgain: (email: string) =>
      `If the link was shared with ${email}, another code is on its way there. Either one works.`,
    codeLabel: "Code from the email",
    codeHint: "All the digits of the code",
    wrongPassword: "That password is wrong. Your code is still good.",
    newCode: "Ask for a new code",
    otherAddress: "Use another address",
  },
  /** For someone who had access a moment ago. */
  lapse: {
    passwordAgain: "Enter the password again",
    emailAgain: "Confirm your email again",
    ranOut: "Your access ran out.",
    reopened: "The link was closed, and is open again.",
    audienceChanged: "The sender has changed who has access.",
    passwordChanged: [
      "Enter the new password",
      "The sender has changed it. Ask them for the new one.",
    ] satisfies Notice,
    passwordAdded: [
      "This link now needs a password",
      "The sender has added one. Ask them for it.",
    ] satisfies Notice,
    passwordChangedWithEmail: [
      "The password has changed",
      "Ask the sender for the new one, then confirm your email again.",
    ] satisfies Notice,
    passwordAddedWithEmail: [
      "This link now needs a password",
      "Ask the sender for it, then confirm your email again.",
    ] satisfies Notice,
    audienceAdded: [
      "This link is now for named people",
      "The sender has changed who has access. Confirm your email to carry on.",
    ] satisfies Notice,
    takenOffAudience: [
      "Your email is no longer on the list",
      "The sender has changed who has access. Ask them to add you again, or use another address.",
    ] satisfies Notice,
    draftKept: "What you were writing is kept.",
    unsent: "Not sent yet, and kept in this browser:",
  },
  bar: {
    from: (sender: string) => `From ${sender}`,
    until: (date: string) => `until ${date}`,
    versions: "Version",
    version: (version: number) => `Version ${version}`,
    compare: "Compare",
    menu: "More options",
    download: "Download",
    privacy: "What the sender sees",
    privacyText:
      "The sender sees when this link was opened in this browser, which parts were played or viewed, what was downloaded, and your name if you give one. Your IP address is not stored.",
  },
  delivery: {
    all: "Download all",
    original: "Original",
    copy: "H.264 copy",
    copyHint: "Plays on any device",
    afterApproval: "You can download this version once someone with this link has approved it.",
    nothing: "There is nothing to download yet.",
    zip: (count: number, size: string) =>
      `${plural(count, "# original", "# originals")} in one ZIP file of ${size}.`,
    unapproved: (count: number) => `Left out until approved: ${count}`,
    unavailable: (count: number) => `Left out because there is no file: ${count}`,
  },
  notices: {
    newer: "There is a newer version.",
    watchVersion: (version: number) => `Open version ${version}`,
    lostVersion: "The sender removed a version while you were comparing.",
    commentsClosed: "The sender has closed comments.",
  },
  outbox: {
    waiting: (count: number) =>
      plural(
        count,
        "# comment is waiting for a connection. It is sent as soon as this page has one.",
        "# comments are waiting for a connection. They are sent as soon as this page has one.",
      ),
    notSent: (count: number) =>
      plural(count, "Your comment was not sent.", "# of your comments were not sent."),
    notDeleted: "Your comment was not deleted.",
    answersWaiting:
      "Your answers are kept in this browser. They are sent as soon as the server can take them.",
    answersNotSaved: (count: number) =>
      plural(count, "One of your answers was not saved.", "# of your answers were not saved."),
  },
  /** A new version, and the walk through the comments on earlier ones. */
  round: {
    /** Each follows "Version 2 · ". */
    changes: {
      pending: "finding changes…",
      none: "no changes found",
      count: (count: number) => plural(count, "# change", "# changes"),
    },
    offer: {
      own: (count: number) =>
        plural(count, "See what became of your comment", "See what became of your # comments"),
      link: (count: number) =>
        plural(count, "See what became of the earlier comment", "See what became of the # earlier comments"),
      done: (count: number) => plural(count, "# is marked as done.", "# are marked as done."),
      left: (count: number) => plural(count, "# is left to check.", "# are left to check."),
      notOwn:
        "Nothing was written in this browser. You can reply to any comment, but mark only your own as done.",
      start: "Go through one by one",
      resume: "Continue",
      withOthers: (count: number) => plural(count, "Include # other comment", "Include # other comments"),
      hide: "Not now",
    },
    menu: "Go through earlier comments",
    position: (position: number, count: number) => `${position} of ${count}`,
    ownOn: (version: number) => `Your comment on version ${version}`,
    otherOn: (version: number) => `A comment on version ${version}`,
    back: "Previous comment",
    skip: "Skip",
    next: "Next",
    leave: "Back to all comments",
    doneByTeam: "Marked done by the team",
    done: "Marked done",
    notDone: "Not marked done",
    said: { good: "You said: looks good", wrong: "You said: still wrong" },
    general: "This is about the whole of it, so there is no one picture to compare.",
    notOwn:
      "Written in another browser. You can reply, but your answer does not mark it as done or reopen it.",
    earlierReplies: "Earlier replies",
    play: "Play this part",
    playNear: "Play around here",
    looksGood: "Looks good",
    stillWrong: "Still wrong",
    whatIsWrong: "What is still wrong?",
    send: "Send",
    summary: "Your answers",
    end: "That was the last one",
    tally: {
      good: (count: number) => plural(count, "# looks good", "# look good"),
      wrong: (count: number) => `${count} still wrong`,
      skipped: (count: number) => `${count} not answered`,
    },
    addComments: "Add a comment",
  },
  intro: {
    asks: (sender: string) => `${sender} would like your feedback`,
    asksUnnamed: "Your feedback is wanted",
    how: "Pause where something should change, and write a comment. When you are done, choose “Finish review”.",
    howOnPicture:
      "Click or tap where something should change, and write a comment. When you are done, choose “Finish review”.",
    ends: (date: string) => `This link works until ${date}.`,
    viewing: "The sender sees which parts you play or view.",
    readers: "Visible to the team and others with this link.",
    hide: "Hide this introduction",
  },
  name: {
    label: "Your name",
    add: "Add your name",
    change: "Change name",
    use: "It appears beside the comments that you write from now on, and on your review.",
    save: "Save",
    needed: "Add your name first, so that the team knows who this is from.",
  },
  finish: {
    open: "Finish review",
    question: "What is your decision?",
    approved: ["Approve", "It is good as it is."] satisfies Notice,
    changesRequested: ["Request changes", "Something should change first."] satisfies Notice,
    note: "Anything to add? (optional)",
    sendDraft: "Also send the comment that I was writing:",
    unsentDrawing: "Your drawing has not been sent. To send it, go back and add a few words to it.",
    stillUploading: "You can decide once the whole file has arrived.",
    send: "Send review",
    sending: "Sending…",
    withdraw: "Withdraw my decision",
    outcomes: {
      approved: "You approved this version",
      changesRequested: "You asked for changes",
      withdrawn: "You withdrew your decision",
    },
    told: (sender: string) => `${sender} has been told.`,
    toldUnnamed: "The sender has been told.",
    afterwards:
      "You can close this page. While the link is open, you can come back to add comments or change your decision.",
    done: "Done",
  },
  collection: {
    label: "Collection",
    videos: "Files",
    count: (count: number) => plural(count, "# file", "# files"),
    ask: "Open each file to comment on it and give your decision.",
    empty: "There are no files here yet. They appear as the sender adds them.",
    all: "All files",
    previous: "Previous file",
    next: "Next file",
    position: (position: number, count: number) => `${position} of ${count}`,
    uploading: "Uploading",
    failed: "Cannot be opened",
  },
  states: { new: "New", commented: "Commented", changesRequested: "Changes requested", approved: "Approved" },
  updates: {
    open: "Email me replies and new versions",
    title: "Hear of replies and new versions",
    goTo: (email: string) => `They go to ${email}, at most once in 15 minutes.`,
    sendTo: (email: string) => `Send them to ${email}`,
    codeSent: (email: string) => `A code is on its way to ${email}.`,
    hidden: "The sender does not see your address.",
    label: "Email",
    confirm: "Confirm",
    stop: "Stop the emails",
    stopQuestion: "Stop emails about this link?",
    stopped: ["The emails have stopped", "You can ask for them again on the link's page."] satisfies Notice,
  },
  errors: {
    unreachable: "The server cannot be reached. Check your connection, and try again.",
    notReelpass:
      "The answer did not come from this site. If your network asks you to sign in, do that first.",
    unavailable: "The server cannot do that right now. Try again shortly.",
    diskFull: "The server's disk is full. Tell the sender.",
    tooLarge: "That is more data than the server accepts. Shorten it, and try again.",
    refused: (detail: string) => `The server refused that (${detail}). Reload the page, and try again.`,
    accessRanOut: "Your access had run out. What you wrote is kept: send it again.",
    replaced: (version: number) =>
      `Version ${version} has replaced this one. What you wrote is kept, to send on that version.`,
    commentsClosed: "The sender has closed comments on this link.",
    notYours: "You can change only your own comments.",
    videoGone: "The sender has removed or replaced this file.",
    commentGone: "That comment is no longer there.",
    idTaken:
      "This comment was already sent from elsewhere. To send it here too, copy it, empty the box, reload the page and paste it.",
    notWhole: "Your decision must wait until the whole file is here.",
    tooManyComments: (most: string) => `At most ${most} comments can be written through one link.`,
    tooManyVerdicts: (most: string) => `At most ${most} people can give a decision through one link.`,
    tooManySubscribers: (most: string) => `At most ${most} people can get mail about one link.`,
    commentingTooFast: "You are commenting too fast.",
    tooFast: "You are making requests too fast.",
    tooMuchMail: "Too much mail has been sent just now.",
    /** `when` comes from `Intl`, as in "in 5 minutes". */
    tryAgain: (when: string) => `Try again ${when}.`,
    noMail: "This server cannot send mail at the moment. Tell the sender.",
    otherAddress: "This link's mail can go only to the address that you opened it with.",
    wrongCode: "That code is wrong, or no longer works. Check it, or ask for a new one.",
    noSubscription: "There is no such subscription. Check that you have the whole address.",
    badEmail: "That is not an email address. Check it, and try again.",
    badText: (most: string) => `A comment must have some text, and at most ${most} characters.`,
    badName: (most: string) => `A name must have some text, and at most ${most} characters.`,
    badDrawing: "The drawing is too large. Undo some strokes, and try again.",
  },
};

export type Notice = [title: string, text: string];
export type PageMessages = typeof en;

/** What the server itself writes to a link's recipients. Every other language has the same shape. */
export const en = {
  mail: {
    codeSubject: (code: string) => `${code} is your code`,
    enterCode: {
      watch: "Enter this code to open what was shared with you.",
      subscribe: "Enter this code on the link's page, to hear of replies and new versions.",
    },
    codeTerms: "It works once, for ten minutes. If you did not ask for it, you can ignore this message.",
    backupCode: (code: string) =>
      `Many codes have been asked for today. If this one is refused and no new one comes, enter ${code} in its place. That works once, for a day.`,
    replied: (author: string, title: string) => `${author} replied on “${title}”`,
    repliedToGeneral: (author: string, title: string) =>
      `${author} replied to a general comment on “${title}”`,
    newVersion: (version: number, title: string) => `Version ${version} of “${title}” is ready to watch`,
    commentsDone: (done: number, total: number) => `Your comments: ${done} of ${total} done.`,
    subjectWithMore: (subject: string, count: number) => `${subject}, and ${count} more`,
    more: (count: number) => `And ${count} more.`,
    openVideo: "Open the link",
    unsubscribe: "Stop these emails",
  },
  /** The text in share.html, which shows when no script has loaded. The English must match that file's. */
  shell: {
    opening: "Opening the link",
    failed: "This page did not finish loading",
    failedCause:
      "The connection dropped, or the site was just updated. Any comment you were writing is kept.",
    reload: "Reload",
    needsScript: "This page needs JavaScript.",
  },
  notFound: {
    title: "No such page",
    heading: "There is no page at this address",
    text: "If you were sent a link, check that you have all of it, or ask the sender for it again.",
  },
};

export type ServerMessages = typeof en;

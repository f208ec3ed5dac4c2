import { LINK_OPTIONS } from "@reelpass/shared/link-options";
import { type Command, settingFlags } from "./command.ts";

const storage = settingFlags("data", "database", "media", "s3Endpoint", "s3Region");
const team = { value: "NAME", help: "The team's name or id (REELPASS_TEAM; needed if you are in several)" };
const json = { help: "Print JSON, for scripts" };

const LINK_OPTION_FLAGS = Object.fromEntries(
  LINK_OPTIONS.flatMap(({ flag, help }) => (flag ? [[flag.name, { value: flag.value, help }]] : [])),
);
const timeout = { value: "TIME", help: "How long to wait for a verdict: 90s, 30m, 12h or 7d (for ever)" };

const stored = settingFlags("data", "database");
const deleting = { delete: { help: "Delete it for good. It needs --yes" }, yes: { help: "Confirm that" } };

const commands: Record<string, Command> = {
  serve: {
    summary: "Run the server. Each flag is also a variable: --public-url is REELPASS_PUBLIC_URL",
    flags: settingFlags(),
    load: () => import("./serve.ts"),
  },
  worker: {
    summary: "Run conversions and other jobs for servers that share the same PostgreSQL and storage",
    flags: { ...storage, ...settingFlags("ffmpeg", "jobs", "logLevel") },
    load: () => import("./worker.ts"),
  },
  demo: {
    summary:
      "Run a throwaway server with a sample studio, and print the addresses of its library and a client's link",
    flags: {
      port: { value: "VALUE", help: "Port to listen on (any free one)" },
      ...settingFlags("logLevel"),
    },
    load: () => import("./demo.ts"),
  },
  backup: {
    summary: "Copy the database and videos to a new folder. The server may keep running",
    arguments: ["FOLDER"],
    flags: storage,
    load: () => import("./backup.ts"),
  },
  restore: {
    summary: "Put a backup into a new data folder or an empty database, with the server stopped",
    arguments: ["FOLDER"],
    flags: storage,
    load: () => import("./restore.ts"),
  },
  check: {
    summary: "Compare the database with the stored files. It changes nothing without --fix",
    flags: {
      ...storage,
      fix: { help: "Note the files that are missing, and delete day-old ones that have no row" },
    },
    load: () => import("./check.ts"),
  },
  doctor: {
    summary:
      "Test a running server through its public address, and all that it relies on. Give it serve's flags",
    flags: { ...settingFlags(), json },
    load: () => import("./doctor.ts"),
  },
  "reset-password": {
    summary: "Give an account a new password, print it, and end the account's devices and tokens",
    arguments: ["EMAIL"],
    flags: stored,
    load: () => import("./reset-password.ts"),
  },
  accounts: {
    summary: "List the server's accounts",
    flags: { ...stored, json },
    load: async () => (await import("./manage.ts")).accounts,
  },
  account: {
    summary: "Disable, allow or delete one account",
    arguments: ["EMAIL"],
    flags: {
      disable: { help: "Shut it out at once. Its links go on working" },
      enable: { help: "Let it back in" },
      "allow-teams": { help: "Let it create teams" },
      "no-teams": { help: "Take that back" },
      operator: { help: "Give it the admin screen" },
      "no-operator": { help: "Take that back" },
      ...deleting,
      ...stored,
      json,
    },
    load: async () => (await import("./manage.ts")).account,
  },
  teams: {
    summary: "List the server's teams, with the storage that they use",
    flags: { ...stored, json },
    load: async () => (await import("./manage.ts")).teams,
  },
  team: {
    summary: "Disable or delete one team, or set its quota",
    arguments: ["TEAM"],
    flags: {
      disable: { help: "Close its links and shut its members out, at once" },
      enable: { help: "Open it again" },
      owner: { value: "EMAIL", help: "Make this account the owner of a team that has none" },
      quota: { value: "SIZE", help: "Its storage, such as 50GB, or default" },
      ...deleting,
      ...stored,
      json,
    },
    load: async () => (await import("./manage.ts")).team,
  },
  "test-mail": {
    summary: "Send a test message with the server's mail settings, and explain any failure",
    arguments: ["EMAIL"],
    flags: settingFlags("smtpUrl", "mailFrom"),
    load: () => import("./test-mail.ts"),
  },
  login: {
    summary: "Sign in, for the commands below. The password is asked for, or read from standard input",
    flags: {
      server: { value: "URL", help: "The server's address (REELPASS_SERVER)" },
      email: { value: "EMAIL", help: "Your account's email" },
      sso: { help: "Sign in through the server's single sign-on, in a browser" },
      "print-token": { help: "Print the token, to set as REELPASS_TOKEN in CI, instead of storing it" },
    },
    load: () => import("./login.ts"),
  },
  share: {
    summary: "Upload videos, images, sound and PDFs, or a folder's videos, and print their links",
    arguments: ["FILE..."],
    flags: {
      expires: { value: "TIME", help: "30m, 12h, 7d, 2w, a date such as 2030-03-31, or never (never)" },
      password: { value: "TEXT", help: "A password for the link (REELPASS_LINK_PASSWORD)" },
      ...LINK_OPTION_FLAGS,
      kinds: {
        value: "LIST",
        help: "What a folder yields: all, or some of video,audio,image,document (video)",
      },
      title: { value: "TEXT", help: "The video's title (the file's name)" },
      "version-of": {
        value: "VIDEO",
        help: "Add it as a new version of this video, given its id or one of its links",
      },
      collection: {
        value: "NAME",
        help: "Put it in this collection, which is made if there is none, and print the collection's link",
      },
      project: { value: "NAME", help: "File it in this project, which is made if there is none" },
      wait: { help: "Then wait for a verdict, and exit as reelpass wait does" },
      timeout,
      team,
      json,
    },
    load: () => import("./share.ts"),
  },
  videos: {
    summary: "List the team's videos, with their ids, versions, kinds and collections",
    flags: { search: { value: "WORDS", help: "Only those whose title holds these words" }, team, json },
    load: () => import("./videos.ts"),
  },
  links: {
    summary: "List the team's links",
    flags: { team, json },
    load: () => import("./links.ts"),
  },
  comments: {
    summary:
      "List a video's comments with their numbers, frames and timecodes, given its id or one of its links",
    arguments: ["VIDEO"],
    flags: { status: { value: "STATUS", help: "Only those that are open, or resolved" }, json },
    load: () => import("./comments.ts"),
  },
  wait: {
    summary:
      "Wait for a verdict on a link or a video's id. Exits 0 if approved, 2 if changes are requested, 3 on timeout",
    arguments: ["LINK"],
    flags: { timeout, json },
    load: () => import("./wait.ts"),
  },
  revoke: {
    summary: "Delete a link, given its address, token or id",
    arguments: ["LINK"],
    flags: { json },
    load: () => import("./revoke.ts"),
  },
};

export const COMMANDS = new Map(Object.entries(commands));

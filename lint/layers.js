// Who may import whom. Imports point down only, type imports included. Folders in one layer may import
// one another, as long as that makes no circle. Every folder is named, subfolders too, and "." stands
// for the files that lie directly in the part.

/** Each part of the product: the other parts that it may use, and its own layers from top to bottom. */
export const PARTS = {
  "server/src": {
    uses: ["shared/src"],
    layers: {
      wiring: ". commands",
      features:
        "accounts sso operator teams callers videos links access playback captions comments live viewers notify webhooks brand pages upkeep backup client",
      engines: "sync projection catalog uploads conversion streaming ffmpeg",
      foundations: "db db/migrations storage jobs events mail http passwords config",
    },
  },
  "server/viewer/src": {
    uses: ["ui/src", "client/src", "shared/src"],
    layers: {
      app: "app",
      pages: "share home embed",
      foundations: ".",
    },
  },
  "extension/src": {
    uses: ["ui/src", "client/src", "shared/src"],
    layers: {
      entrypoints:
        "entrypoints entrypoints/library entrypoints/offscreen entrypoints/popup entrypoints/recorder",
      screens: "ui ui/popup ui/recorder",
      engines: "shell capture capture/page streams recording",
      foundations: "store sources",
    },
  },
  "ui/src": {
    uses: ["client/src", "shared/src"],
    layers: {
      library: "library account settings links videos workspace",
      review: "review compare",
      player: "player",
      foundations: ".",
    },
  },
  "client/src": {
    uses: ["shared/src"],
    layers: {
      engines: "engine sync transfer",
      store: "store",
      platform: ".",
    },
  },
  "shared/src": {
    uses: [],
    layers: {
      rules: ". markers sharing",
    },
  },
};

/** The layers that a recipient's page is made of. They may not use what holds a team's data, or what shows it. */
export const FOR_RECIPIENTS = {
  "server/viewer/src": ["pages", "foundations"],
  "ui/src": ["review", "player", "foundations"],
};

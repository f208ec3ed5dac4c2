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
        "accounts teams callers videos links access playback captions comments live pages upkeep backup client",
      engines: "sync projection catalog uploads conversion streaming ffmpeg",
      foundations: "db db/migrations storage jobs events http passwords config",
    },
  },
  "server/viewer/src": {
    uses: ["ui/src", "shared/src"],
    layers: {
      pages: "share home embed",
      foundations: ".",
    },
  },
  "extension/src": {
    uses: ["ui/src", "shared/src"],
    layers: {
      entrypoints:
        "entrypoints entrypoints/library entrypoints/offscreen entrypoints/popup entrypoints/recorder",
      screens: "ui ui/account ui/library ui/links ui/popup ui/recorder ui/videos",
      engines: "sync transfer capture capture/page streams recording",
      foundations: "store sources",
    },
  },
  "ui/src": {
    uses: ["shared/src"],
    layers: {
      review: "review compare",
      player: "player",
      foundations: ".",
    },
  },
  "shared/src": {
    uses: [],
    layers: {
      rules: ". markers",
    },
  },
};

// Who may import whom. Imports point down only, type imports included. A file's layer is given by the first
// folder of its path within its part, and "." stands for the files that lie directly in the part. Folders in one
// layer may import one another, as long as that makes no circle.

/** The server's areas, from top to bottom. Each is a layer of its own. */
const SERVER_AREAS = "cli sdk app upkeep people notifications review sharing library media sync platform";

/** Each part of the product: the other parts that it may use, and its own layers from top to bottom. */
export const PARTS = {
  "server/src": {
    uses: ["shared/src"],
    layers: Object.fromEntries(SERVER_AREAS.split(" ").map((area) => [area, area])),
  },
  "server/web/src": {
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
      entrypoints: "entrypoints",
      screens: "ui",
      engines: "shell capture streams recording",
      foundations: "store sources",
    },
  },
  "ui/src": {
    uses: ["client/src", "shared/src"],
    layers: {
      library:
        "library account settings links videos workspace inbox search frame grid projects rounds received offline",
      review: "review compare together",
      player: "player",
      foundations: ". kit messages",
    },
  },
  "client/src": {
    uses: ["shared/src"],
    layers: {
      engines: "engine sync transfer kept",
      store: "store",
      platform: ".",
    },
  },
  "shared/src": {
    uses: [],
    layers: {
      routes: "routes",
      rules: ". markers sharing rounds together",
    },
  },
};

/** The layers that a recipient's page is made of. They may not use what holds a team's data, or what shows it. */
export const FOR_RECIPIENTS = {
  "server/web/src": ["pages", "foundations"],
  "ui/src": ["review", "player", "foundations"],
};

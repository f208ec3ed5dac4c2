// Where the programs that the tests drive are, if this machine has them.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Undefined before the packages are installed, which is when CI first asks. */
export const playwright = await import("@playwright/test").catch(() => undefined);

function onPath(names, extraFolders = []) {
  const folders = [...process.env.PATH.split(delimiter), ...extraFolders];
  const candidates = names.flatMap((name) =>
    folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]),
  );
  return candidates.find((path) => existsSync(path));
}

function debianPostgresFolders() {
  const root = "/usr/lib/postgresql";
  return existsSync(root) ? readdirSync(root).map((version) => join(root, version, "bin")) : [];
}

export const TOOLS = {
  caddy: { debian: "caddy", find: () => onPath(["caddy"]) },
  chromium: {
    debian: "chromium",
    // Branded Chrome no longer loads an extension from the command line.
    find: () =>
      onPath(["chromium"]) ??
      [playwright?.chromium.executablePath()].find((path) => path && existsSync(path)),
  },
  ffmpeg: { debian: "ffmpeg", find: () => onPath(["ffmpeg"]) },
  firefox: {
    debian: "firefox-esr",
    find: () => onPath(["firefox-esr", "firefox"], ["/Applications/Firefox.app/Contents/MacOS"]),
  },
  heif: { debian: "libheif-examples", find: () => onPath(["heif-enc"]) },
  nginx: {
    debian: "nginx-light openssl",
    find: () => onPath(["openssl"]) && onPath(["nginx"], ["/usr/sbin"]),
  },
  poppler: { debian: "poppler-utils", find: () => onPath(["pdfimages"]) && onPath(["pdftotext"]) },
  prlimit: { debian: "util-linux", find: () => onPath(["prlimit"]) },
  python: { debian: "python3", find: () => onPath(["python3"]) },
  postgres: {
    debian: "postgresql openssl",
    find: () => onPath(["openssl"]) && onPath(["initdb"], debianPostgresFolders()),
  },
  webkit: {
    debian: `webkit2gtk-driver xvfb ${["libav", "plugins-good", "plugins-bad", "gl"].map((name) => `gstreamer1.0-${name}`).join(" ")}`,
    find: () => onPath(["Xvfb"]) && onPath(["WebKitWebDriver"]),
  },
};

export function missingTools() {
  return Object.keys(TOOLS).filter((name) => !TOOLS[name].find());
}

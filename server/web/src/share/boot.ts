// Inlined in the page, so that the video is on its way after a single request. The rest of the
// page (controls, comments, drawing) loads once the first frame is up, or at once if none is coming.
import { traitsOf } from "@reelpass/shared/kinds";
import { startAccess } from "./access.ts";
import { startStage } from "./stage.ts";

/** Filled in by vite.config.js. */
declare const APP_FILES: {
  entry: string;
  streamPlayer: string;
  scripts: string[];
  styles: string[];
  languages: Record<string, string[]>;
};

const MAX_WAIT = 1500;

const root = document.getElementById("root") as HTMLElement;
const access = startAccess();
const importFile = (name: string) => import(new URL(name, document.baseURI).href);
const stage = startStage(access, () => importFile(APP_FILES.streamPlayer));
let isLoading = false;

function addLink(rel: string, href: string): Promise<unknown> {
  return new Promise((onload) =>
    document.head.append(
      Object.assign(document.createElement("link"), { rel, href, onload, onerror: onload }),
    ),
  );
}

/** Offers Reload, which alone learns the scripts' names after an upgrade. The viewer asks for it, so it cannot loop. */
function showLoadFailure(): void {
  const { content } = document.querySelector("template") as HTMLTemplateElement;
  content.querySelector("button")?.addEventListener("click", () => location.reload());
  root.after(content);
  if (!root.querySelector("video")) {
    root.replaceChildren();
  }
}

async function loadApp(): Promise<void> {
  if (isLoading) {
    return;
  }
  isLoading = true;
  for (const script of APP_FILES.scripts.concat(APP_FILES.languages[document.documentElement.lang] ?? [])) {
    void addLink("modulepreload", script);
  }
  const styles = Promise.all(APP_FILES.styles.map((style) => addLink("stylesheet", style)));
  try {
    const app: typeof import("./main.tsx") = await importFile(APP_FILES.entry);
    await styles;
    await app.start(access, stage);
  } catch (error) {
    console.error(error);
    showLoadFailure();
  }
}

const stopWaiting = access.subscribe(() => {
  stopWaiting();
  const element = stage.source()?.element;
  const state = access.getState();
  // A watermark is laid on by the rest of the page, so its picture waits for that. A sound has no first frame.
  if (
    element instanceof HTMLVideoElement &&
    !isLoading &&
    !(state.screen === "video" && (state.video.watermark || !traitsOf(state.video.kind).hasPicture))
  ) {
    // The browser's own controls let it be played until the page's have loaded.
    element.controls = true;
    element.setAttribute("controlslist", "nodownload");
    root.replaceChildren(element);
    element.requestVideoFrameCallback?.(loadApp);
  } else {
    void loadApp();
  }
});
setTimeout(loadApp, MAX_WAIT);

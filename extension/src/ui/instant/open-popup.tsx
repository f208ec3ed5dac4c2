// Opens the popup. The usual case is drawn and answered here, with no React, zod or Dexie. They load, with the full
// popup, when a click is likely to need them or the case is or becomes unusual.

import { type openDirectly, readDirectly, watchWrites } from "@reelpass/client/store/direct-read.ts";
import { publicUrlOf } from "@reelpass/client/store/server-facts.ts";
import type { TeamComment } from "@reelpass/shared/comments";
import { shareUrl } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { CONFIRMATION_TIME } from "@reelpass/ui/links/copy-link-face.tsx";
import { writeClipboard } from "@reelpass/ui/links/write-clipboard.ts";
import { findVideos, type PageContents } from "../../capture/find-videos.ts";
import type { injectAgent } from "../../capture/inject-agent.ts";
import { openSidePanel } from "../../shell/open-side-panel.ts";
import { workerLink } from "../../shell/worker-port.ts";
import { newerVersion } from "../newer-version.ts";
import { countOpenComments } from "../popup/count-open-comments.ts";
import { guardsOf } from "../popup/existing-links.ts";
import { versionNumberOf } from "../popup/previous-shares.ts";
import { draw } from "./draw.ts";
import { findsTrouble } from "./finds-trouble.ts";
import { controlName, prepareHandOver, type Replay } from "./hand-over.ts";
import { type InstantActions, type InstantState, InstantView } from "./instant-view.tsx";
import { oneAtATime } from "./one-at-a-time.ts";
import { onlyPlainVideo, type PlainVideo } from "./only-plain-video.ts";
import { clickOn, pickFile, pickTeam } from "./replays.ts";
import { readDeviceSnapshot, readVideoSnapshot } from "./snapshot.ts";

declare global {
  /** What popup-start.ts has begun. */
  var reelpassStart:
    | { injecting: ReturnType<typeof injectAgent>; opening: ReturnType<typeof openDirectly> }
    | undefined;
}

/** How often the rows are read again without a write, since a link also ends by itself. */
const REFRESH_INTERVAL = 5 * SECOND;
/** The controls that the instant popup answers by itself. */
const OWN_CONTROLS = /^(copy|comments|library)/;

function mountFull(search?: Promise<PageContents>, root?: HTMLElement): void {
  void import("../popup/mount-popup.tsx").then(({ mountPopup }) => mountPopup(search, root));
}

/** Reads all that the instant popup shows. Undefined if the case is unusual. */
async function readUsual(database: IDBDatabase, search: Promise<PageContents>) {
  const isCurrent = workerLink.isRunning();
  const device = await readDeviceSnapshot(database);
  const found = device && !newerVersion(device.session) ? onlyPlainVideo(await search) : undefined;
  const video = device && found && (await readVideoSnapshot(database, device, found));
  return device && found && video && { device, found, video, isCurrent };
}

function showInstant(
  database: IDBDatabase,
  search: Promise<PageContents>,
  first: Omit<InstantState, "posterUrl"> & { found: PlainVideo },
): void {
  const { found, video, device } = first;
  const full = document.getElementById("root") as HTMLElement;
  const instant = document.createElement("div");
  const { preload, handOver } = prepareHandOver(instant, full, () => mountFull(search, full));
  const posterUrl = found.frame ?? (video.poster && URL.createObjectURL(video.poster)) ?? found.posterUrl;
  let state: InstantState = { ...first, posterUrl };
  let clicked: string | undefined;
  let confirming: ReturnType<typeof setTimeout> | undefined;

  function update(changes: Partial<InstantState>): void {
    state = { ...state, ...changes };
    draw(instant, <InstantView state={state} actions={actions} />);
  }

  function fail(error: unknown, replay?: Replay): void {
    console.warn("The instant popup gave way to the full one", error);
    handOver(replay);
  }

  /** Reads the rows again and shows them. False if the case is no longer the one whose source was checked. */
  async function refresh(): Promise<boolean> {
    const next = await readUsual(database, search);
    const isSame =
      next && next.video.shares.earlier?.value.contentKey === video.shares.earlier?.value.contentKey;
    if (isSame) {
      update(next);
    } else {
      handOver();
    }
    return Boolean(isSame);
  }

  async function refreshWithCount(): Promise<void> {
    if (instant.isConnected && (await refresh())) {
      const { where } = readDirectly(database, ["comments"]);
      const readComments = (videoId: string) => where<TeamComment>("comments", "videoId", videoId);
      update({ openCount: await countOpenComments(state.video.shares, readComments) });
      // Only the full popup can say which of them the edit may have missed.
      if (state.openCount && versionNumberOf(state.video.shares) > 1) {
        handOver();
      }
    }
  }

  /** Copies the link on show, unless the rows now give another link or another protection. */
  async function copy(replay: Replay): Promise<void> {
    const shown = state.video.link;
    if (!(await refresh())) {
      // The full popup has this button only if it too would copy this link.
      return handOver(replay);
    }
    const { link } = state.video;
    if (!link || link.id !== shown?.id || guardsOf(link) !== guardsOf(shown)) {
      return;
    }
    const isCopied = await writeClipboard(shareUrl(publicUrlOf(state.device.session), link.value.token));
    // If the full popup has taken over meanwhile, only it can say "Copied".
    if (isCopied && instant.isConnected) {
      update({ copiedId: link.id });
      clearTimeout(confirming);
      confirming = setTimeout(() => update({ copiedId: undefined }), CONFIRMATION_TIME);
    } else {
      handOver(replay);
    }
  }

  const actions: InstantActions = {
    passClick: () => handOver(clickOn(clicked)),
    onCopy() {
      const replay = clickOn(clicked);
      copy(replay).catch((error) => fail(error, replay));
    },
    onComments: () =>
      void openSidePanel(found.tabFrame.tabId).catch((error) => fail(error, clickOn("comments"))),
    onFile: (file) => handOver(pickFile(file)),
    onSwitchTeam: (teamId) => handOver(pickTeam(teamId)),
    onPosterError: () => update({ posterUrl: null }),
  };

  /** Starts all that the first frame does not need. */
  function goLive(): void {
    const refreshSoon = oneAtATime(() => refreshWithCount().catch(fail));
    watchWrites(refreshSoon);
    workerLink.subscribe(refreshSoon);
    setInterval(refreshSoon, REFRESH_INTERVAL);
    refreshSoon();
    void workerLink.wake();
    if (instant.isConnected) {
      const contentKey = video.shares.earlier?.value.contentKey;
      findsTrouble(found, device.session.maxVideoBytes, contentKey).then(
        (isFound) => isFound && handOver(),
        fail,
      );
    }
    // With no link to copy, the next click is most likely Share.
    if (!video.link) {
      preload();
    }
  }

  /** Gets the full popup ready when the pointer or the focus reaches a control that will need it. */
  function prepareFor({ target }: Event): void {
    const name = controlName(target);
    if (name && !OWN_CONTROLS.test(name)) {
      preload();
    }
  }

  instant.addEventListener(
    "click",
    ({ target }) => {
      clicked = controlName(target);
    },
    { capture: true },
  );
  instant.addEventListener("pointerover", prepareFor);
  instant.addEventListener("focusin", prepareFor);
  instant.addEventListener("dragenter", () => handOver());
  update({});
  full.replaceWith(instant);
  // Where the popup's benchmark stops its clock.
  performance.mark("ready to share");
  requestAnimationFrame(() => setTimeout(goLive));
}

export async function openPopup(): Promise<void> {
  const start = globalThis.reelpassStart;
  // Nothing is begun for the shortcut or the context menu, whose request the full popup carries out.
  if (!start) {
    return mountFull();
  }
  const search = findVideos(start.injecting);
  try {
    const database = await start.opening;
    const usual = database && (await readUsual(database, search));
    if (usual) {
      return showInstant(database, search, usual);
    }
    database?.close();
  } catch (error) {
    console.warn("The instant popup could not be shown", error);
  }
  mountFull(search);
}

// The image that was right-clicked. The worker notes it, and the popup makes it the page's one thing to share.
import { cleanTitle, sourceKeyOf } from "@reelpass/client/store/naming.ts";
import type { Frame } from "@reelpass/client/store/transfer.ts";
import { browser } from "wxt/browser";
import { addressIdentity, fileNameOf, pageIdentity, syncedPageUrl } from "../sources/identity.ts";
import { shortSource } from "../sources/short-source.ts";
import type { FoundVideo, PageContents } from "./find-videos.ts";
import type { ImageOnPage } from "./page/find-image.ts";

export interface ClickedImage {
  url: string;
  frame: Frame;
  pageUrl: string;
  pageTitle: string;
}

/** Keeps the click in memory only, since its address may be signed. That outlasts a permission prompt. */
export function noteClickedImage(clickedImage: ClickedImage): Promise<void> {
  return browser.storage.session.set({ clickedImage });
}

/** Returns the last clicked image, if it is the one that a quick share names. */
export async function readClickedImage(source: string): Promise<ClickedImage | undefined> {
  const { clickedImage } = await browser.storage.session.get<{ clickedImage?: ClickedImage }>("clickedImage");
  return clickedImage && shortSource(clickedImage.url) === source ? clickedImage : undefined;
}

/** Finds the image's element. Null if it has left the page, and undefined if its frame may not be searched. */
async function lookInFrame({ url, frame }: ClickedImage): Promise<ImageOnPage | null | undefined> {
  const target = { tabId: frame.tabId, frameIds: [frame.frameId] };
  try {
    await browser.scripting.executeScript({ target, files: ["/page-agent.js"], injectImmediately: true });
    const [found] = await browser.scripting.executeScript({
      target,
      func: (source: string) => globalThis.reelpassFindImage?.(source),
      args: [shortSource(url)],
      injectImmediately: true,
    });
    return found?.result ?? null;
  } catch {
    // The click gives access to the top frame's site only.
    return undefined;
  }
}

function sourceOf({ url, frame, pageUrl }: ClickedImage, element: ImageOnPage | null | undefined) {
  if (element?.fingerprint) {
    const source = { kind: "element", elementId: element.elementId, frame, isImage: true } as const;
    return { source, identity: element.fingerprint };
  }
  if (/^https?:|^data:./.test(url)) {
    const source = { kind: "address", url, frame, isImage: true } as const;
    return { source, identity: url.startsWith("data:") ? url : addressIdentity(url, pageUrl) };
  }
  return undefined;
}

export async function describeClickedImage(clicked: ClickedImage): Promise<PageContents> {
  const { url, frame, pageUrl, pageTitle } = clicked;
  const element = await lookInFrame(clicked);
  const found = sourceOf(clicked, element);
  const fileName = /^https?:/.test(url) ? fileNameOf(url).replace(/\.\w{1,4}$/, "") : "";
  const image: FoundVideo | undefined = found && {
    id: "image",
    title: cleanTitle(element?.label || fileName || pageTitle || "Untitled image"),
    source: found.source,
    sourceKey: await sourceKeyOf(found.identity),
    tabFrame: frame,
    pageUrl: syncedPageUrl(pageUrl, url),
    // Not the page's own key, or the page's video would be offered as the image's next version.
    pageKey: await sourceKeyOf(`image on ${pageIdentity(pageUrl)}`),
    elementSource: shortSource(url),
    posterUrl: found.source.kind === "address" ? url : null,
    ...{ duration: null, frame: null, elementId: null, subtitles: [], area: 0 },
    ...{ isPlainPage: false, isLive: false, isPlaying: false, isBackground: false },
  };
  const frameOrigin = URL.parse(url)?.origin ?? "";
  const blocked = [frameOrigin, URL.parse(frame.frameUrl)?.origin ?? ""].find((each) =>
    /^https?:/.test(each),
  );
  return {
    ...{ tabId: frame.tabId, url: pageUrl, title: cleanTitle(pageTitle), isReadable: true, isForImage: true },
    videos: image ? [image] : [],
    blockedOrigins: !image && element === undefined && blocked ? [blocked] : [],
  };
}

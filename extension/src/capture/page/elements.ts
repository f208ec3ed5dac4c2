import { browser } from "wxt/browser";

const ids = new WeakMap<HTMLVideoElement, string>();
const videos = new Map<string, WeakRef<HTMLVideoElement>>();

/** Returns a stable id with which the worker can refer to this element later. */
export function idOf(video: HTMLVideoElement): string {
  const id = ids.get(video) ?? String(Math.random());
  ids.set(video, id);
  videos.set(id, new WeakRef(video));
  return id;
}

export function videoWithId(id: string): HTMLVideoElement {
  const video = videos.get(id)?.deref();
  if (!video) {
    throw new Error("The video is no longer on the page. Open it again and try from there.");
  }
  return video;
}

function shadowRootOf(element: Element): ShadowRoot | null | undefined {
  if (import.meta.env.FIREFOX) {
    return (element as Element & { openOrClosedShadowRoot?: ShadowRoot }).openOrClosedShadowRoot;
  }
  return element instanceof HTMLElement ? browser.dom.openOrClosedShadowRoot(element) : null;
}

/** Yields every video and iframe, including those inside open and closed shadow roots. */
export function* playersIn(root: Document | ShadowRoot): Generator<HTMLVideoElement | HTMLIFrameElement> {
  for (const element of root.querySelectorAll("*")) {
    if (element instanceof HTMLVideoElement || element instanceof HTMLIFrameElement) {
      yield element;
    } else {
      const shadow = shadowRootOf(element);
      yield* shadow ? playersIn(shadow) : [];
    }
  }
}

import { browser } from "wxt/browser";

declare global {
  var reelpassElements:
    | { ids: WeakMap<Element, string>; elements: Map<string, WeakRef<Element>> }
    | undefined;
}

// Shared by the extension's scripts in a frame. The page's own have other globals.
globalThis.reelpassElements ??= { ids: new WeakMap(), elements: new Map() };
const { ids, elements } = globalThis.reelpassElements;

/** Returns a stable id with which the worker can refer to this element later. */
export function idOf(element: Element): string {
  const id = ids.get(element) ?? String(Math.random());
  ids.set(element, id);
  elements.set(id, new WeakRef(element));
  return id;
}

export function elementWithId(id: string): Element | undefined {
  return elements.get(id)?.deref();
}

export function videoWithId(id: string): HTMLVideoElement {
  const video = elementWithId(id);
  if (!(video instanceof HTMLVideoElement)) {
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

/** Yields every element, including those inside open and closed shadow roots, but not a player's own. */
export function* elementsIn(root: Document | ShadowRoot): Generator<Element> {
  for (const element of root.querySelectorAll("*")) {
    yield element;
    const shadow = !isPlayer(element) && shadowRootOf(element);
    if (shadow) {
      yield* elementsIn(shadow);
    }
  }
}

function isPlayer(element: Element): element is HTMLVideoElement | HTMLIFrameElement {
  return element instanceof HTMLVideoElement || element instanceof HTMLIFrameElement;
}

/** Lists every video and iframe. */
export function playersIn(root: Document | ShadowRoot): (HTMLVideoElement | HTMLIFrameElement)[] {
  return [...elementsIn(root)].filter(isPlayer);
}

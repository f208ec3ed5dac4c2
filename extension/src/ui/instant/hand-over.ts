// Replaces the instant popup with the full one. The full one is drawn outside the document. It takes the other's place
// once it is asked for and has all its data, and no button or key is down. So nothing moves, and no click is lost.

/** How long a press may hold up the swap. A native menu keeps the end of a press to itself. */
const LONGEST_PRESS = 2000;

/** Does to the full popup what the user did to the instant one. */
export type Replay = (full: HTMLElement) => void;

export function controlName(target: EventTarget | null | undefined): string | undefined {
  return (target as Element | null)?.closest?.<HTMLElement>("[data-control]")?.dataset.control;
}

export function findControl(root: HTMLElement, name: string | undefined): HTMLElement | undefined {
  const named = [...root.querySelectorAll<HTMLElement>("[data-control]")].find(
    ({ dataset }) => dataset.control === name,
  );
  return named?.querySelector<HTMLElement>("input, button") ?? named;
}

export function prepareHandOver(instant: HTMLElement, full: HTMLElement, mountFull: () => void) {
  const listening = new AbortController();
  const observer = new MutationObserver(swapIfReady);
  let isMounted = false;
  let isWanted = false;
  let isPressed = false;
  let release: ReturnType<typeof setTimeout> | undefined;
  let pending: Replay | undefined;

  function swapIfReady(): void {
    if (!isWanted || isPressed || !full.hasChildNodes() || full.querySelector("[aria-busy=true]")) {
      return;
    }
    observer.disconnect();
    listening.abort();
    clearTimeout(release);
    const focused = controlName(document.activeElement);
    instant.replaceWith(full);
    findControl(full, focused)?.focus();
    // React runs the effects of what it has just drawn in a task of its own, and they start the source's check.
    setTimeout(() => pending?.(full));
  }

  function releaseAfter(delay: number): void {
    clearTimeout(release);
    release = setTimeout(() => {
      isPressed = false;
      swapIfReady();
    }, delay);
  }

  // A release waits for its click, which follows in the same task.
  const delays = {
    pointerdown: LONGEST_PRESS,
    keydown: LONGEST_PRESS,
    pointerup: 0,
    pointercancel: 0,
    keyup: 0,
  };
  for (const [type, delay] of Object.entries(delays)) {
    const onEvent = () => {
      isPressed = true;
      releaseAfter(delay);
    };
    instant.ownerDocument.addEventListener(type, onEvent, { signal: listening.signal });
  }

  /** Gets the full popup ready, and leaves the instant one on show. */
  function preload(): void {
    if (!isMounted) {
      isMounted = true;
      observer.observe(full, { childList: true, subtree: true, attributeFilter: ["aria-busy"] });
      mountFull();
    }
  }

  /** Shows the full popup as soon as it is ready. Of several replays, only the last is done. */
  function handOver(replay?: Replay): void {
    if (listening.signal.aborted) {
      replay?.(full);
      return;
    }
    isWanted = true;
    pending = replay ?? pending;
    instant.classList.toggle("is-waiting", pending !== undefined);
    preload();
    swapIfReady();
  }

  return { preload, handOver };
}

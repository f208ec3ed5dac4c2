/** How many frames the rows get to be measured, after one has opened and another closed. */
const SETTLING_FRAMES = 4;

/** Keeps an element in view while the rows around it are measured. */
export function bringIntoView(find: () => Element | null | undefined, frames = SETTLING_FRAMES): void {
  find()?.scrollIntoView({ block: "nearest" });
  if (frames > 0) {
    requestAnimationFrame(() => bringIntoView(find, frames - 1));
  }
}

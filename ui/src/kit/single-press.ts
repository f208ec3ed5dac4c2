/** The usual double-click time of desktop systems. */
const DOUBLE_PRESS = 500;

type Press = Pick<UIEvent, "detail" | "timeStamp">;

/** Tells a press from its repeats: a double click, a double tap, or Enter pressed twice. */
export function createPressFilter(): (press: Press) => boolean {
  let lastAt = Number.NEGATIVE_INFINITY;
  return ({ detail, timeStamp }) => {
    // The click count also catches a second click on a button that has just taken another's place.
    const isFirst = detail <= 1 && timeStamp - lastAt >= DOUBLE_PRESS;
    lastAt = timeStamp;
    return isFirst;
  };
}

import type { ReactNode } from "react";

const SLOT = "\0";

/** Renders a message with an element as its argument, wherever the language puts it. */
export function withElement(message: (argument: string) => string, element: ReactNode): ReactNode {
  const [before, after] = message(SLOT).split(SLOT);
  return (
    <>
      {before}
      {element}
      {after}
    </>
  );
}

import { Tooltip as Radix } from "radix-ui";
import { type ReactElement, useState } from "react";
import { useOverlayRoot } from "./use-overlay-root.ts";
import { wasTabPressed } from "./was-tab-pressed.ts";

function Bubble({ text }: { text: string }) {
  return (
    <Radix.Portal container={useOverlayRoot()}>
      <Radix.Content className="tooltip" sideOffset={6} collisionPadding={8}>
        {text}
      </Radix.Content>
    </Radix.Portal>
  );
}

/** Shows `text` on hover, or on tabbing to the control. Focus that a script moves there does not show it. */
export function Tooltip({ text, children }: { text: string; children: ReactElement }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Radix.Provider disableHoverableContent>
      <Radix.Root open={isOpen} onOpenChange={setIsOpen}>
        <Radix.Trigger asChild onFocus={(event) => wasTabPressed() || event.preventDefault()}>
          {children}
        </Radix.Trigger>
        {isOpen && <Bubble text={text} />}
      </Radix.Root>
    </Radix.Provider>
  );
}

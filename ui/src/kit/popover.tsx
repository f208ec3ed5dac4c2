import { Popover as Radix } from "radix-ui";
import type { ReactElement } from "react";
import { useOverlayRoot } from "./use-overlay-root.ts";

interface PopoverProps extends Pick<Radix.PopoverContentProps, "side" | "align" | "children"> {
  trigger: ReactElement;
  label: string;
}

/** A small panel beside its button. Escape, or a click elsewhere, closes it. */
export function Popover({ trigger, label, ...content }: PopoverProps) {
  return (
    <Radix.Root>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={useOverlayRoot()}>
        <Radix.Content
          className="popover stack"
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}

import type { IconName } from "./icon.tsx";
import { Button, type ButtonProps } from "./plain-button.tsx";
import { Tooltip } from "./tooltip.tsx";

export { Button };

/** A button with no text, for an icon that everybody knows. Its label shows as a tooltip. */
export function IconButton({ label, ...button }: ButtonProps & { icon: IconName; label: string }) {
  return (
    <Tooltip text={label}>
      <Button className="quiet" aria-label={label} {...button} />
    </Tooltip>
  );
}

import { Icon, type IconName } from "./icon.tsx";
import { Tooltip } from "./tooltip.tsx";

type ButtonProps = React.ComponentProps<"button">;

/**
 * A button that submits its form only if it is given `type="submit"`, unlike HTML's own. The classes `primary`,
 * `quiet` and `danger` set its look.
 */
export function Button({ icon, children, ...button }: ButtonProps & { icon?: IconName }) {
  return (
    <button type="button" {...button}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A button with no text, for an icon that everybody knows. Its label shows as a tooltip. */
export function IconButton({ label, ...button }: ButtonProps & { icon: IconName; label: string }) {
  return (
    <Tooltip text={label}>
      <Button className="quiet" aria-label={label} {...button} />
    </Tooltip>
  );
}

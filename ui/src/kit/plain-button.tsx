// Apart from button.tsx, so that the extension's instant popup can draw one without loading React and Radix.

import { Icon, type IconName } from "./icon.tsx";

export type ButtonProps = React.ComponentProps<"button">;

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

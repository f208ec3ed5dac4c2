import { DropdownMenu as Radix } from "radix-ui";
import type { PointerEvent, ReactElement, ReactNode } from "react";
import { Button, IconButton } from "./button.tsx";
import { Icon, type IconName } from "./icon.tsx";
import { useOverlayRoot } from "./use-overlay-root.ts";

interface MenuProps extends Pick<Radix.DropdownMenuContentProps, "side" | "align" | "children"> {
  /** The button that opens the menu and names it. */
  trigger: ReactElement;
}

/**
 * Radix picks the item under the pointer when the press that opened the menu ends. If the page has shifted meanwhile,
 * as when a notice goes, that is an item which nobody chose. So only a whole click picks one.
 */
const ignoreRelease = (event: PointerEvent) => event.preventDefault();

/** A menu of actions. Its items are mounted only while it is open, so render an item's dialog outside it. */
export function Menu({ trigger, ...content }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={useOverlayRoot()}>
        <Radix.Content
          className="menu"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          loop
          onPointerUpCapture={ignoreRelease}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}

/** The "…" menu for a screen's or a row's rarer actions. `label` says whose they are. */
export function MoreMenu({ label, ...menu }: Omit<MenuProps, "trigger"> & { label: string }) {
  return <Menu trigger={<IconButton icon="more" label={label} />} {...menu} />;
}

interface MenuItemProps extends Pick<Radix.DropdownMenuItemProps, "onSelect" | "disabled" | "children"> {
  icon?: IconName;
  isDangerous?: boolean;
  /** Makes the item a link. */
  link?: Pick<React.ComponentProps<"a">, "href" | "download" | "target" | "rel">;
}

export function MenuItem({ icon, isDangerous, link, children, ...item }: MenuItemProps) {
  const Element = link ? "a" : "div";
  return (
    <Radix.Item asChild className={isDangerous ? "menu-item dangerous" : "menu-item"} {...item}>
      <Element {...link}>
        {icon && <Icon name={icon} />}
        {children}
      </Element>
    </Radix.Item>
  );
}

function Checked({ children }: { children: ReactNode }) {
  return (
    <>
      <span className="grow">{children}</span>
      <Radix.ItemIndicator className="menu-check">
        <Icon name="check" />
      </Radix.ItemIndicator>
    </>
  );
}

interface MenuToggleProps {
  icon?: IconName;
  isOn: boolean;
  onToggle(isOn: boolean): void;
  children: ReactNode;
}

export function MenuToggle({ icon, isOn, onToggle, children }: MenuToggleProps) {
  return (
    <Radix.CheckboxItem className="menu-item" checked={isOn} onCheckedChange={onToggle}>
      {icon && <Icon name={icon} />}
      <Checked>{children}</Checked>
    </Radix.CheckboxItem>
  );
}

interface Choices<Value> {
  label: string;
  options: readonly (readonly [value: Value, label: ReactNode])[];
  value: Value | undefined;
  onPick(value: NoInfer<Value>): void;
}

/** A titled group of items of which one is checked. Moving over an item does not pick it. */
export function MenuChoices<Value extends string | number>(props: Choices<Value>) {
  const { label, options, value, onPick } = props;
  return (
    <Radix.RadioGroup aria-label={label} value={String(value)}>
      <Radix.Label className="menu-label small muted">{label}</Radix.Label>
      {options.map(([option, text]) => (
        <Radix.RadioItem
          key={option}
          className="menu-item"
          value={String(option)}
          onSelect={() => option !== value && onPick(option)}
        >
          <Checked>{text}</Checked>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}

type ChoiceMenuProps<Value> = Choices<Value> &
  Pick<MenuProps, "side" | "align"> & {
    className?: string;
    /** The button's text, if not the current option's. */
    children?: ReactNode;
  };

/** A choice that takes effect at once. A choice in a form that is submitted later is a `Select`. */
export function ChoiceMenu<Value extends string | number>(props: ChoiceMenuProps<Value>) {
  const { className, side, align = "start", children, ...choices } = props;
  const trigger = (
    <Button className={className}>
      <span className="for-readers">{choices.label}: </span>
      <span className="clip">
        {children ?? choices.options.find(([option]) => option === choices.value)?.[1]}
      </span>
      <Icon name="down" />
    </Button>
  );
  return (
    <Menu trigger={trigger} side={side} align={align}>
      <MenuChoices {...choices} />
    </Menu>
  );
}

export function MenuSeparator() {
  return <Radix.Separator className="menu-separator" />;
}

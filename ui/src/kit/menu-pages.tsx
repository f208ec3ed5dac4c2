// Submenus that take their menu's place, since two menus side by side do not fit on a phone.

import { DropdownMenu as Radix } from "radix-ui";
import { type ComponentProps, createContext, type ReactNode, useContext, useState } from "react";
import { words } from "../messages/words.ts";
import { Icon, type IconName } from "./icon.tsx";
import { MenuChoices } from "./menu.tsx";
import "./menu-pages.css";

/** The label of the page that is open, or else of the one that was just left. */
interface Place {
  open?: string;
  left?: string;
}

const PagesContext = createContext<[Place, (place: Place) => void]>([{}, () => undefined]);

/** Goes inside a menu, around its `ChoicePage`s and `FirstPage`s. */
export function MenuPages({ children }: { children: ReactNode }) {
  return <PagesContext value={useState<Place>({})}>{children}</PagesContext>;
}

/** Items that give way while a `ChoicePage` is open. */
export function FirstPage({ children }: { children: ReactNode }) {
  const [{ open }] = useContext(PagesContext);
  return open === undefined && children;
}

/** Waits for the menu to have registered its new items, or the arrow keys would not know where the focus is. */
const focusSoon = (item: HTMLElement | null | undefined) => queueMicrotask(() => item?.focus());
const focusChoice = (page: HTMLElement | null) =>
  focusSoon(page?.querySelector<HTMLElement>("[aria-checked=true]") ?? page?.querySelector(".menu-item"));

type ChoicePageProps<Value extends string | number> = ComponentProps<typeof MenuChoices<Value>> & {
  icon: IconName;
  /** The row's value, if not the current option's text. */
  children?: ReactNode;
};

/** A row that shows a choice's value, and opens its options. */
export function ChoicePage<Value extends string | number>(props: ChoicePageProps<Value>) {
  const { icon, children, ...choices } = props;
  const { label, options, value } = choices;
  const [{ open, left }, setPlace] = useContext(PagesContext);
  const goTo = (place: Place) => (event: Pick<Event, "preventDefault">) => {
    // Keeps the menu open.
    event.preventDefault();
    setPlace(place);
  };
  const [enter, leave] = [goTo({ open: label }), goTo({ left: label })];

  if (open === label) {
    return (
      <Radix.Group ref={focusChoice} onKeyDown={(event) => event.key === "ArrowLeft" && leave(event)}>
        <Radix.Item className="menu-item" onSelect={leave}>
          <Icon name="back" />
          {words.player.back}
        </Radix.Item>
        <MenuChoices {...choices} />
      </Radix.Group>
    );
  }
  return (
    <FirstPage>
      <Radix.Item
        ref={left === label ? focusSoon : undefined}
        className="menu-item"
        aria-haspopup="menu"
        onSelect={enter}
        onKeyDown={(event) => event.key === "ArrowRight" && enter(event)}
      >
        <Icon name={icon} />
        {label}{" "}
        <span className="menu-value muted clip">
          {children ?? options.find(([option]) => option === value)?.[1]}
        </span>
        <Icon name="next" />
      </Radix.Item>
    </FirstPage>
  );
}

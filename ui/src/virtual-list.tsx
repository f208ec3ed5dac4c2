import type { Virtualizer } from "@tanstack/react-virtual";

interface VirtualListProps<Item> {
  label: string;
  list: Virtualizer<HTMLDivElement, Element>;
  items: Item[];
  children(item: Item, index: number): React.ReactNode;
}

/** Renders only the items that the virtualizer has in view. The caller owns the element that scrolls. */
export function VirtualList<Item>({ label, list, items, children }: VirtualListProps<Item>) {
  return (
    <ul className="plain-list virtual-list" aria-label={label} style={{ height: list.getTotalSize() }}>
      {list.getVirtualItems().map(({ key, index, start }) => (
        <li key={key} ref={list.measureElement} data-index={index} style={{ top: start }}>
          {items[index] && children(items[index], index)}
        </li>
      ))}
    </ul>
  );
}

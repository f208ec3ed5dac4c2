// Draws components that use no hooks, without React, so that both popups are made from the same components.

import type { ReactElement, ReactNode } from "react";

type Props = Record<string, unknown> & { children?: ReactNode };
type Tag = ReactElement<Props, string>;

const SVG = "http://www.w3.org/2000/svg";
const drawnProps = new WeakMap<Node, Props>();

/** Expands components and fragments into tags and text. Adjacent text is joined. */
function expand(node: ReactNode, into: (Tag | string)[] = []): (Tag | string)[] {
  if (Array.isArray(node)) {
    for (const each of node) {
      expand(each, into);
    }
  } else if (typeof node === "string" || typeof node === "number") {
    into.push(`${typeof into.at(-1) === "string" ? into.pop() : ""}${node}`);
  } else if (node && typeof node === "object") {
    const { type, props } = node as ReactElement<Props, string | ((props: Props) => ReactNode)>;
    if (typeof type === "string") {
      into.push(node as Tag);
    } else {
      expand(typeof type === "function" ? type(props) : props.children, into);
    }
  }
  return into;
}

function setProp(element: Element, name: string, value: unknown): void {
  const attribute = name === "className" ? "class" : name;
  if (name.startsWith("on")) {
    Object.assign(element, { [name.toLowerCase()]: value });
  } else if (name === "value") {
    Object.assign(element, { value });
  } else if (value === undefined || (value === false && !name.startsWith("aria-"))) {
    element.removeAttribute(attribute);
  } else {
    element.setAttribute(attribute, String(value));
  }
}

function drawTag({ type, props: { children, ...props } }: Tag, old: Node | undefined): Element {
  const before = old && (old as Element).localName === type ? drawnProps.get(old) : undefined;
  // A control that has become another is replaced, so that a press on the one cannot end as a click on the other.
  const kept = before && before["data-control"] === props["data-control"] ? before : undefined;
  const isSvg = type === "svg" || type === "path";
  const element = kept
    ? (old as Element)
    : isSvg
      ? document.createElementNS(SVG, type)
      : document.createElement(type);
  draw(element, children);
  for (const name of Object.keys({ ...kept, ...props })) {
    if (props[name] !== kept?.[name]) {
      setProp(element, name, props[name]);
    }
  }
  drawnProps.set(element, props);
  return element;
}

/** Makes `parent` hold `content`. Elements that stay in their place are kept, and so is their focus. */
export function draw(parent: Element, content: ReactNode): void {
  const wanted = expand(content).filter((item) => item !== "");
  for (const [index, item] of wanted.entries()) {
    const old = parent.childNodes[index];
    const isSameText = old?.nodeType === Node.TEXT_NODE && old.nodeValue === item;
    const next = isSameText
      ? old
      : typeof item === "string"
        ? document.createTextNode(item)
        : drawTag(item, old);
    if (!old) {
      parent.append(next);
    } else if (next !== old) {
      old.replaceWith(next);
    }
  }
  while (parent.childNodes.length > wanted.length) {
    parent.lastChild?.remove();
  }
}

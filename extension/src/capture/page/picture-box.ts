export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Resolves one axis of a computed `object-position`, given the room that the picture leaves. */
function offsetIn(room: number, position: string): number {
  const amount = Number.parseFloat(position);
  if (Number.isNaN(amount)) {
    return room / 2;
  }
  return position.endsWith("%") ? (room * amount) / 100 : amount;
}

/** Returns where a video's picture lies, given its content box. With `cover` it is larger than that box. */
export function pictureBox(
  content: Box,
  natural: { width: number; height: number },
  { objectFit, objectPosition }: Pick<CSSStyleDeclaration, "objectFit" | "objectPosition">,
): Box {
  if (objectFit === "fill" || natural.width === 0 || natural.height === 0) {
    return content;
  }
  const ratios = [content.width / natural.width, content.height / natural.height];
  const contained = Math.min(...ratios);
  const scale =
    { cover: Math.max(...ratios), none: 1, "scale-down": Math.min(1, contained) }[objectFit] ?? contained;
  const [width, height] = [natural.width * scale, natural.height * scale];
  const [x = "", y = ""] = objectPosition.includes("(") ? [] : objectPosition.split(" ");
  return {
    left: content.left + offsetIn(content.width - width, x),
    top: content.top + offsetIn(content.height - height, y),
    width,
    height,
  };
}

/** Returns an element's box in the viewport, without its border and padding. */
export function contentBox(element: Element, style: CSSStyleDeclaration): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  const inset = (side: string) =>
    Number.parseFloat(style.getPropertyValue(`border-${side}-width`) || "0") +
    Number.parseFloat(style.getPropertyValue(`padding-${side}`) || "0");
  return {
    left: left + inset("left"),
    top: top + inset("top"),
    width: width - inset("left") - inset("right"),
    height: height - inset("top") - inset("bottom"),
  };
}

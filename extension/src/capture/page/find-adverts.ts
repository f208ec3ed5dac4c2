import { isAdvertAddress, isAdvertLabel, isAdvertName } from "../../sources/adverts.ts";

type Player = HTMLVideoElement | HTMLIFrameElement;

/** Lists an element and what is around it, through shadow roots, up to the body. */
function ancestryOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent && parent !== document.body ? ancestryOf(parent) : [])];
}

function isMarked(element: Element): boolean {
  return (
    [element.localName, element.getAttribute("id") ?? "", ...element.classList].some(isAdvertName) ||
    [element.getAttribute("title"), element.ariaLabel].some(isAdvertLabel)
  );
}

/** Returns the players that the page marks as adverts. A mark around several that takes in all says nothing of any. */
export function findAdverts(players: Player[]): Set<Player> {
  const ancestries = players.map(ancestryOf);
  const isAroundAll = (element: Element) =>
    players.length > 1 && ancestries.every((each) => each.includes(element));
  return new Set(
    players.filter(
      (player, index) =>
        isAdvertAddress(player instanceof HTMLVideoElement ? player.currentSrc : player.src) ||
        ancestries[index]?.some((element) => isMarked(element) && !isAroundAll(element)),
    ),
  );
}

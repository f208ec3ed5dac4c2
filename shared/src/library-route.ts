// The library's addresses. They are in sent mail and in bookmarks, so each must keep its meaning.

const PLAIN_PAGES = ["links", "trash", "activity", "members", "settings", "account", "server"] as const;
/** The id is a collection's, an invite, or a password reset's token. */
const PAGES_WITH_ID = ["collection", "join", "reset"] as const;

export type LibraryRoute =
  | { page: (typeof PLAIN_PAGES)[number] }
  | { page: (typeof PAGES_WITH_ID)[number]; id: string }
  | { page: "video"; id: string; commentId?: string };

/** Reads a URL's hash. An unknown one leads to the list of links. */
export function parseRoute(hash: string): LibraryRoute {
  const [name, id = "", commentId] = hash.slice(1).split("/");
  if (name === "video") {
    return { page: name, id, commentId };
  }
  const page = PAGES_WITH_ID.find((known) => known === name);
  return page ? { page, id } : { page: PLAIN_PAGES.find((known) => known === name) ?? "links" };
}

export function routeHash(route: LibraryRoute): string {
  const parts = [route.page, "id" in route && route.id, "commentId" in route && route.commentId];
  return `#${parts.filter(Boolean).join("/")}`;
}

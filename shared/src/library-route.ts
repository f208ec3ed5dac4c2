// The library's addresses. They are in sent mail and in bookmarks, so each must keep its meaning.

/** `activity` is the Inbox. */
const PLAIN_PAGES = [
  "videos",
  "projects",
  "links",
  "received",
  "trash",
  "offline",
  "activity",
  "members",
  "settings",
  "account",
  "server",
] as const;
/** The id is a project's, a collection's, an invite, or a password reset's token. */
const PAGES_WITH_ID = ["project", "collection", "join", "reset"] as const;

export type LibraryRoute =
  | { page: (typeof PLAIN_PAGES)[number] }
  | { page: (typeof PAGES_WITH_ID)[number]; id: string }
  /** Opens at a comment, or else at a time in seconds. */
  | { page: "video"; id: string; commentId?: string; at?: number };

/** Reads a URL's hash. An unknown one leads to the videos. */
export function parseRoute(hash: string): LibraryRoute {
  const [name, id = "", place] = hash.slice(1).split("/");
  if (name === "video") {
    const seconds = place?.match(/^t=(\d+(?:\.\d+)?)$/)?.[1];
    return seconds ? { page: name, id, at: Number(seconds) } : { page: name, id, commentId: place };
  }
  const page = PAGES_WITH_ID.find((known) => known === name);
  return page ? { page, id } : { page: PLAIN_PAGES.find((known) => known === name) ?? "videos" };
}

export function routeHash(route: LibraryRoute): string {
  const place = route.page === "video" && (route.commentId ?? (route.at && `t=${route.at.toFixed(3)}`));
  return `#${[route.page, "id" in route && route.id, place].filter(Boolean).join("/")}`;
}

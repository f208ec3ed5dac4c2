import { newId } from "@reelpass/shared/ids";

const KEY = "reelpass:tab";

function withSessionStorage<Result>(use: (session: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    // Storage is blocked. Each load then counts as a new tab, and there is nothing stored for it to find.
    return undefined;
  }
}

/** This tab's id, which survives a reload. */
export const tabId = withSessionStorage((session) => session.getItem(KEY)) ?? newId();

// Duplicating a tab copies its sessionStorage, so the id is kept there only between two pages.
const takeId = () => withSessionStorage((session) => session.removeItem(KEY));
takeId();
addEventListener("pageshow", takeId);
addEventListener("pagehide", () => withSessionStorage((session) => session.setItem(KEY, tabId)));

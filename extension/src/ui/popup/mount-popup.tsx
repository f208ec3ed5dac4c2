import type { PageContents } from "../../capture/find-videos.ts";
import { searchPage } from "../../capture/search-page.ts";
import { mountPage } from "../mount-page.tsx";
import { Popup } from "./popup.tsx";

/** Starts the full popup, with the search that the instant one has begun, if any. */
export function mountPopup(search: Promise<PageContents> = searchPage(), root?: HTMLElement): void {
  mountPage(<Popup firstSearch={search} />, undefined, root);
}

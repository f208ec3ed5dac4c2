import { watchForEviction } from "@reelpass/client/kept/eviction.ts";
import { platform } from "@reelpass/client/platform.ts";
import { withRoom } from "@reelpass/client/store/make-room.ts";
import { guardInputMethod } from "../guard-input-method.ts";
import { en } from "../messages/en.ts";
import { setWords } from "../messages/words.ts";
import { guardFileWrites } from "../review/attachments/stored-files.ts";
import "../kit/base.css";
import "./pages.css";

/** Sets up a page that shows a team's data. Call it once the platform is set. */
export function preparePage(): void {
  setWords("en", en);
  void platform().engine.wake();
  guardInputMethod();
  // Otherwise the browser may clear waiting changes and videos when the disk runs low. Plain HTTP cannot ask.
  void navigator.storage?.persist();
  watchForEviction();
  guardFileWrites(withRoom);
}

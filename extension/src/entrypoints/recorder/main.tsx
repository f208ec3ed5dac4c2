import { takeRecordingWish } from "../../recording/recorder-window.ts";
import { mountPage } from "../../ui/mount-page.tsx";
import { RecorderPage } from "../../ui/recorder/recorder-page.tsx";

const wish = takeRecordingWish();
if (wish) {
  mountPage(<RecorderPage wish={wish} />);
} else {
  window.close();
}

import { ErrorScreen } from "@reelpass/ui/error-boundary.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { takeRecordingRequest } from "../../recording/recorder-window.ts";
import { mountPage } from "../../ui/mount-page.tsx";
import { RecorderPage } from "../../ui/recorder/recorder-page.tsx";

// Rendering the page again would start a second recording, and a reload would end the first.
const errorScreen = (
  <ErrorScreen text="Any recording goes on until you close this window. Stop or share it from the Reelpass toolbar button.">
    <Button onClick={() => window.close()}>Close</Button>
  </ErrorScreen>
);

const request = takeRecordingRequest();
if (request) {
  mountPage(<RecorderPage request={request} />, errorScreen);
} else {
  window.close();
}

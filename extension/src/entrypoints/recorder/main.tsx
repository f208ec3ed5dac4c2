import { ErrorScreen } from "@reelpass/ui/error-boundary.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { takeRecorderTask } from "../../recording/recorder-window.ts";
import { mountPage } from "../../ui/mount-page.tsx";
import { RecorderPage } from "../../ui/recorder/recorder-page.tsx";

// A reload would end a recording that is under way.
const errorScreen = (
  <ErrorScreen text="What was recorded is kept. Close this window, and find it under the Reelpass toolbar button.">
    <Button onClick={() => window.close()}>Close</Button>
  </ErrorScreen>
);

mountPage(<RecorderPage task={takeRecorderTask()} />, errorScreen);

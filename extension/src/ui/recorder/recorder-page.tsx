import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult, useCopy } from "@reelpass/ui/links/copy-link.tsx";
import { useEffect, useState } from "react";
import { browser } from "wxt/browser";
import {
  type RecordingResult,
  type RunningRecording,
  recordAndShare,
} from "../../recording/record-and-share.ts";
import { listenForCommands, type RecordingRequest } from "../../recording/recorder-window.ts";
import { RecordingControls, useRecordings } from "./recordings.tsx";
import "./recorder.css";

export function RecorderPage({ request }: { request: RecordingRequest }) {
  const [running, setRunning] = useState<RunningRecording>();
  const [result, setResult] = useState<RecordingResult>();
  const recording = useRecordings().find(({ id }) => id === running?.id);
  const { run, isBusy, error } = useAction();
  const { outcome, copy } = useCopy();

  async function begin(hasMicrophone: boolean): Promise<void> {
    const started = await recordAndShare({ ...request, hasMicrophone }, QUICK_SHARE);
    let isStoppedElsewhere = false;
    listenForCommands(started.id, (command) => {
      isStoppedElsewhere = command === "stop";
      return started.handleCommand(command);
    });
    setRunning(started);
    void started.result.then(async ({ url, message }) => {
      setResult({ url, message });
      if (!message && (!url || isStoppedElsewhere)) {
        // After the answer has gone to the page that asked, which shows the link.
        setTimeout(() => window.close(), 200);
        return;
      }
      // Only the window in front may write to the clipboard.
      await browser.windows.update(browser.windows.WINDOW_ID_CURRENT, { focused: true });
      await (url && copy(url));
    });
  }

  const start = (hasMicrophone: boolean) => void run(() => begin(hasMicrophone));

  useEffect(() => {
    // Firefox lists the screens only after a click in this window.
    if (!import.meta.env.FIREFOX) {
      start(request.hasMicrophone);
    }
  }, []);

  return (
    <main className="recorder stack">
      <h1 className="clip" dir="auto">
        {request.title}
      </h1>
      {error}
      {isBusy && <progress aria-label="Starting" />}
      {!running && !isBusy && (
        <div className="row wrap">
          <Button className="primary" icon="record" onClick={() => start(request.hasMicrophone)}>
            Start recording
          </Button>
          {request.hasMicrophone && error && (
            <Button onClick={() => start(false)}>Record without the microphone</Button>
          )}
        </div>
      )}
      {running && recording && !result && (
        <>
          <RecordingControls recording={recording} onCommand={running.handleCommand} />
          <p className="muted small">Keep this window open. You can also stop from the toolbar button.</p>
        </>
      )}
      {result?.message && <Alert>{result.message}</Alert>}
      {outcome && <CopyResult outcome={outcome} />}
      {result && <Button onClick={() => window.close()}>Close</Button>}
    </main>
  );
}

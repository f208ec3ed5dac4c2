import { CopyResult, useCopy } from "@reelpass/ui/links/copy-link.tsx";
import { QUICK_SHARE } from "@reelpass/ui/links/link-form.tsx";
import { useAction } from "@reelpass/ui/use-action.tsx";
import { useEffect, useState } from "react";
import { browser } from "wxt/browser";
import type { Ending, RunningRecording } from "../../recording/record-and-share.ts";
import { recordAndShare } from "../../recording/record-and-share.ts";
import type { RecordingWish } from "../../recording/recorder-window.ts";
import { obeyCommands } from "../../recording/recorder-window.ts";
import { RecordingControls, useRecordings } from "./recordings.tsx";
import "./recorder.css";

export function RecorderPage({ wish }: { wish: RecordingWish }) {
  const [running, setRunning] = useState<RunningRecording>();
  const [ending, setEnding] = useState<Ending>();
  const recording = useRecordings().find(({ id }) => id === running?.id);
  const { run, isBusy, error } = useAction();
  const { outcome, copy } = useCopy();

  async function begin(hasMicrophone: boolean): Promise<void> {
    const started = await recordAndShare({ ...wish, hasMicrophone }, QUICK_SHARE);
    let isStoppedElsewhere = false;
    obeyCommands(started.id, (command) => {
      isStoppedElsewhere = command === "stop";
      return started.obey(command);
    });
    setRunning(started);
    void started.ending.then(async ({ url, note }) => {
      setEnding({ url, note });
      if (!note && (!url || isStoppedElsewhere)) {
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
      start(wish.hasMicrophone);
    }
  }, []);

  return (
    <main className="recorder stack">
      <h1 className="video-title" dir="auto">
        {wish.title}
      </h1>
      {error}
      {isBusy && <progress aria-label="Starting" />}
      {!running && !isBusy && (
        <div className="row wrap">
          <button type="button" className="primary" onClick={() => start(wish.hasMicrophone)}>
            Start recording
          </button>
          {wish.hasMicrophone && error && (
            <button type="button" onClick={() => start(false)}>
              Record without the microphone
            </button>
          )}
        </div>
      )}
      {running && recording && !ending && (
        <>
          <RecordingControls recording={recording} onCommand={running.obey} />
          <p className="muted small">Keep this window open. You can also stop from the toolbar button.</p>
        </>
      )}
      {ending?.note && (
        <p className="notice" role="alert">
          {ending.note}
        </p>
      )}
      {outcome && <CopyResult outcome={outcome} />}
      {ending && (
        <button type="button" onClick={() => window.close()}>
          Close
        </button>
      )}
    </main>
  );
}

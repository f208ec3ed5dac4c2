import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useState } from "react";
import { type RecorderTask, showWindow } from "../../recording/recorder-window.ts";
import type { RecordingResult } from "../../recording/run-recording.ts";
import { NewRecording } from "./new-recording.tsx";
import { Preview } from "./preview.tsx";
import { Recordings } from "./recordings.tsx";
import "./recorder.css";

/** The recorder's window. After a reload it has no task, and offers what was kept. */
export function RecorderPage({ task }: { task: RecorderTask | undefined }) {
  const [ended, setEnded] = useState<RecordingResult>();
  const request = task && "teamId" in task && !ended ? task : undefined;
  const { recordingId, message }: RecordingResult = ended ?? (task && "recordingId" in task ? task : {});

  function end(result: RecordingResult): void {
    if (result.recordingId || result.message) {
      setEnded(result);
      showWindow();
    } else {
      window.close();
    }
  }

  return (
    <main className="recorder stack">
      {message && <Alert>{message}</Alert>}
      {request && <NewRecording request={request} onEnd={end} />}
      {recordingId && <Preview recordingId={recordingId} />}
      {!request && !recordingId && (
        <>
          {!message && <p className="muted">To record, click the Reelpass button in the toolbar.</p>}
          <Recordings />
          <Button onClick={() => window.close()}>Close</Button>
        </>
      )}
    </main>
  );
}

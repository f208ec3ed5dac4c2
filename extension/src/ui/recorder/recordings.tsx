import type { Recording } from "@reelpass/client/store/database.ts";
import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { discardRecording, readRecordings, shareRecording } from "@reelpass/client/store/recordings.ts";
import { formatDuration } from "@reelpass/shared/format";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult, useCopy } from "@reelpass/ui/links/copy-link.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { commandRecorder, type RecorderCommand } from "../../recording/recorder-window.ts";
import "./recorder.css";

export const useRecordings = () => useLiveQuery(readRecordings, [], []);

interface ControlsProps {
  recording: Recording;
  onCommand(command: RecorderCommand): Promise<unknown>;
}

export function RecordingControls({ recording: { state, seconds }, onCommand }: ControlsProps) {
  const [isAsking, setIsAsking] = useState(false);
  const { run, isBusy, error } = useAction();
  const button = (label: string, command: RecorderCommand, className?: string) => (
    <Button className={className} disabled={isBusy} onClick={() => run(() => onCommand(command))}>
      {label}
    </Button>
  );
  if (isAsking) {
    return (
      <div className="row" role="alert">
        <p className="grow">Discard what was recorded?</p>
        <Button onClick={() => setIsAsking(false)}>Keep</Button>
        {button("Discard", "discard", "danger")}
      </div>
    );
  }
  const length = formatDuration(seconds);
  const text = {
    recording: `Recording ${length}`,
    paused: `Paused at ${length}`,
    stopped: `Stopped at ${length}`,
    interrupted: `Interrupted, with ${length} kept`,
  };
  return (
    <>
      <div className="row">
        <p className={`grow recording-state ${state}`}>{text[state]}</p>
        <Button className="quiet" onClick={() => setIsAsking(true)}>
          Discard
        </Button>
        {state === "recording" && button("Pause", "pause")}
        {state === "paused" && button("Resume", "resume")}
        {seconds > 0 || state !== "interrupted"
          ? button(state === "interrupted" ? "Share" : "Stop", "stop", "primary")
          : null}
      </div>
      {error}
    </>
  );
}

/** Recordings that are under way, or that a crash left without a link. */
export function Recordings() {
  const recordings = useRecordings();
  const { outcome, copy } = useCopy();

  async function handleCommand(recording: Recording, command: RecorderCommand): Promise<void> {
    if (recording.state !== "interrupted") {
      const url = await commandRecorder(recording.id, command);
      await (url && copy(url));
    } else if (command === "discard") {
      await discardRecording(recording.id);
    } else {
      await copy((await shareRecording(recording, QUICK_SHARE)).url);
    }
  }

  return (
    <>
      {recordings.map((recording) => (
        <section
          key={recording.id}
          className="popup-card stack"
          aria-label={`Recording of ${recording.title}`}
        >
          <h2 className="popup-title" dir="auto">
            {recording.title}
          </h2>
          <RecordingControls
            recording={recording}
            onCommand={(command) => handleCommand(recording, command)}
          />
        </section>
      ))}
      {outcome && <CopyResult outcome={outcome} />}
    </>
  );
}

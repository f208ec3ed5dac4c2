import type { Recording } from "@reelpass/client/store/database.ts";
import { discardRecording, isUnderWay, readRecordings } from "@reelpass/client/store/recordings.ts";
import { formatDuration } from "@reelpass/shared/format";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { commandRecorder, type RecorderCommand, showPreview } from "../../recording/recorder-window.ts";
import { DiscardQuestion } from "./discard-question.tsx";
import "./recorder.css";

export const useRecordings = () => useLiveQuery(readRecordings, [], []);

interface ControlsProps {
  recording: Recording;
  onCommand(command: RecorderCommand): Promise<unknown>;
}

export function RecordingControls({ recording, onCommand }: ControlsProps) {
  const { state, seconds } = recording;
  const [isAsking, setIsAsking] = useState(false);
  const { run, error } = useAction();
  const send = (command: RecorderCommand) => () => run(() => onCommand(command));
  const length = formatDuration(seconds);
  const text = {
    recording: `Recording ${length}`,
    paused: `Paused at ${length}`,
    stopped: `${length}, not shared yet`,
    interrupted: `Interrupted, with ${length} kept`,
  };
  return (
    <>
      {isAsking ? (
        <DiscardQuestion onKeep={() => setIsAsking(false)} onDiscard={send("discard")} />
      ) : (
        <div className="row">
          <p className={`grow recording-state ${state}`}>{text[state]}</p>
          <Button className="quiet" onClick={() => setIsAsking(true)}>
            Discard
          </Button>
          {isUnderWay(recording) && (
            <>
              <Button onClick={send(state === "paused" ? "resume" : "pause")}>
                {state === "paused" ? "Resume" : "Pause"}
              </Button>
              <Button className="primary" onClick={send("stop")}>
                Stop
              </Button>
            </>
          )}
          {!isUnderWay(recording) && seconds > 0 && (
            <Button className="primary" onClick={send("show")}>
              Preview
            </Button>
          )}
        </div>
      )}
      {error}
    </>
  );
}

function handleCommand(recording: Recording, command: RecorderCommand): Promise<unknown> {
  if (isUnderWay(recording)) {
    return commandRecorder(recording.id, command);
  }
  return command === "discard" ? discardRecording(recording.id) : showPreview(recording.id);
}

/** Recordings that are under way, or that wait to be shared or discarded. */
export function Recordings() {
  return useRecordings().map((recording) => (
    <section
      key={recording.id}
      className="recording-card stack"
      aria-label={`Recording of ${recording.title}`}
    >
      <h2 className="clip" dir="auto">
        {recording.title}
      </h2>
      <RecordingControls recording={recording} onCommand={(command) => handleCommand(recording, command)} />
    </section>
  ));
}

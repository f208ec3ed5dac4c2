import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useEffect, useState } from "react";
import { type Capture, openCapture } from "../../recording/open-capture.ts";
import {
  listenForCommands,
  type RecordingRequest,
  showWindow,
  shrinkWindow,
} from "../../recording/recorder-window.ts";
import { type RecordingResult, type RunningRecording, runRecording } from "../../recording/run-recording.ts";
import { Countdown } from "./countdown.tsx";
import { DevicePicker } from "./device-picker.tsx";
import { RecordingControls, Recordings, useRecordings } from "./recordings.tsx";
import { isOpening, useDevice } from "./use-device.ts";

type Step =
  | { name: "setup"; capture?: undefined }
  | { name: "countdown"; capture: Capture }
  | { name: "recording"; capture: Capture; running: RunningRecording };

function SelfView({ camera }: { camera: MediaStream }) {
  const attach = (video: HTMLVideoElement | null) => {
    if (video && video.srcObject !== camera) {
      video.srcObject = camera;
    }
  };
  return <video ref={attach} className="self-view" aria-label="Your camera" autoPlay muted />;
}

interface Props {
  request: RecordingRequest;
  onEnd(result: RecordingResult): void;
}

/** From the choice of devices to the recording's end. They are open only for as long as this is on show. */
export function NewRecording({ request, onEnd }: Props) {
  const [step, setStep] = useState<Step>({ name: "setup" });
  const [microphone, camera] = [useDevice("microphone"), useDevice("camera")];
  const recording = useRecordings().find(({ id }) => step.name === "recording" && id === step.running.id);
  const { run, isBusy, error } = useAction();
  const isWaiting = [microphone, camera].some(isOpening);

  useEffect(() => step.capture?.setMicrophone?.(microphone.stream), [step.capture, microphone.stream]);

  async function prepare(): Promise<void> {
    const { tabId } = request;
    const capture = await openCapture({ tabId, microphone: microphone.stream, camera: camera.stream });
    setStep({ name: "countdown", capture });
    shrinkWindow();
  }

  function cancel(capture: Capture): void {
    capture.close();
    setStep({ name: "setup" });
    showWindow();
  }

  async function begin(capture: Capture): Promise<void> {
    const running = await runRecording(request, capture).catch((failure) => {
      cancel(capture);
      throw failure;
    });
    const stopListening = listenForCommands(running.id, running.handleCommand);
    setStep({ name: "recording", capture, running });
    void running.result.then(onEnd).finally(stopListening);
  }

  return (
    <>
      <h1 className="clip" dir="auto">
        {request.title}
      </h1>
      {step.name === "setup" && (
        <>
          <div className="recorder-stage dark">
            <p className="muted">
              {request.tabId === undefined
                ? "You choose a screen or a window next."
                : "This tab and its sound will be recorded."}
              <br />
              Nothing is shared until you have seen it.
            </p>
            {camera.stream && <SelfView camera={camera.stream} />}
          </div>
          <div className="recorder-devices">
            <DevicePicker device={microphone} />
            <DevicePicker device={camera} />
          </div>
          {error}
          <Button
            className="primary"
            icon="record"
            autoFocus
            disabled={isBusy || isWaiting}
            onClick={() => run(prepare)}
          >
            {isWaiting ? "Waiting for your microphone or camera…" : "Start recording"}
          </Button>
          <Recordings />
        </>
      )}
      {step.name === "countdown" && (
        <Countdown onDone={() => void run(() => begin(step.capture))} onCancel={() => cancel(step.capture)} />
      )}
      {step.name === "recording" && recording && (
        <>
          <RecordingControls
            recording={recording}
            onCommand={async (command) => step.running.handleCommand(command)}
          />
          {step.capture.setMicrophone && <DevicePicker device={microphone} />}
          {camera.problem && <Alert>{camera.problem}</Alert>}
          <p className="muted small">Keep this window open. You can also stop from the toolbar button.</p>
        </>
      )}
    </>
  );
}

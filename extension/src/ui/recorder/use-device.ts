import { useEffect, useState } from "react";
import {
  type DeviceChoice,
  type DeviceKind,
  listDevices,
  NO_DEVICE,
  openDevice,
  readChoice,
  saveChoice,
  stopStream,
} from "../../recording/devices.ts";
import { drawAttention } from "../../recording/recorder-window.ts";

export interface Device {
  kind: DeviceKind;
  choice: DeviceChoice;
  available: MediaDeviceInfo[];
  stream?: MediaStream;
  /** Why the chosen device is not open. */
  problem?: string;
  choose(choice: DeviceChoice): void;
}

export const isOpening = ({ choice, stream, problem }: Device) => choice !== NO_DEVICE && !stream && !problem;

/** Keeps the chosen microphone or camera open. One that fails or is unplugged is never replaced by another unasked. */
export function useDevice(kind: DeviceKind): Device {
  // An object, so that choosing the same device again retries it.
  const [wanted, setWanted] = useState(() => ({ choice: readChoice(kind) }));
  const [opened, setOpened] = useState<Pick<Device, "stream" | "problem">>({});
  const [available, setAvailable] = useState<MediaDeviceInfo[]>([]);

  useEffect(() => {
    if (wanted.choice === NO_DEVICE) {
      return;
    }
    let isCurrent = true;
    const opening = openDevice(kind, wanted.choice).then(
      (stream) => {
        stream.getTracks()[0]?.addEventListener("ended", () => {
          setOpened({ problem: `The ${kind} was disconnected, and is not being recorded.` });
          drawAttention();
        });
        return { stream };
      },
      (error: Error) => ({ stream: undefined, problem: error.message }),
    );
    void opening.then((result) => isCurrent && setOpened(result));
    return () => {
      isCurrent = false;
      void opening.then(({ stream }) => stream && stopStream(stream));
    };
  }, [kind, wanted]);

  useEffect(() => {
    const list = () => void listDevices(kind).then(setAvailable);
    list();
    navigator.mediaDevices.addEventListener("devicechange", list);
    return () => navigator.mediaDevices.removeEventListener("devicechange", list);
  }, [kind, opened]);

  function choose(choice: DeviceChoice): void {
    saveChoice(kind, choice);
    setOpened({});
    setWanted({ choice });
  }
  return { kind, choice: wanted.choice, available, ...opened, choose };
}

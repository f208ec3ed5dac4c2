import { Alert } from "@reelpass/ui/kit/alert.tsx";
import { Select } from "@reelpass/ui/kit/field.tsx";
import { ANY_DEVICE, NO_DEVICE } from "../../recording/devices.ts";
import { LevelMeter } from "./level-meter.tsx";
import type { Device } from "./use-device.ts";

const LABELS = { microphone: "Microphone", camera: "Camera" };

/** A device that failed shows as none, which is what would be recorded. Picking it again retries. */
export function DevicePicker({
  device: { kind, choice, available, stream, problem, choose },
}: {
  device: Device;
}) {
  const options: [string, string][] = [
    [NO_DEVICE, `No ${kind}`],
    [ANY_DEVICE, `Default ${kind}`],
    ...available
      .filter(({ deviceId }) => deviceId !== "default")
      .map(({ deviceId, label }): [string, string] => [deviceId, label]),
  ];
  return (
    <div className="stack tight">
      <div className="field">
        <label htmlFor={kind}>{LABELS[kind]}</label>
        <Select id={kind} options={options} value={problem ? NO_DEVICE : choice} onPick={choose} />
      </div>
      {kind === "microphone" && stream && <LevelMeter microphone={stream} />}
      {problem && <Alert>{problem}</Alert>}
    </div>
  );
}

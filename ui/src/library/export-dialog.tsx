import type { Video } from "@reelpass/client/store/database.ts";
import type { Thread } from "@reelpass/shared/comments";
import { parseInput } from "@reelpass/shared/fields";
import { toFileName } from "@reelpass/shared/format";
import { defaultDropFrame, defaultStartTimecode } from "@reelpass/shared/markers/default-start";
import { type ExportOptions, exportComments, exportOptions } from "@reelpass/shared/markers/export-comments";
import { toFrameRate } from "@reelpass/shared/timecode";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { saveFile } from "../workspace/save-file.ts";

const FORMATS = {
  csv: "Spreadsheet (CSV)",
  edl: "DaVinci Resolve (marker EDL)",
  xmeml: "Premiere Pro (XML)",
  fcpxml: "Final Cut Pro (FCPXML)",
};

export function ExportDialog({
  video,
  threads,
  onClose,
}: {
  video: Video;
  threads: Thread[];
  onClose(): void;
}) {
  const { media } = video.facts;
  const ownRate = media?.frameRate;
  const [format, setFormat] = useState<ExportOptions["format"]>("csv");
  const [frameRate, setFrameRate] = useState(ownRate ? String(Number(ownRate.toFixed(3))) : "");
  const [isDropFrame, setIsDropFrame] = useState(defaultDropFrame(media ?? {}));
  const [typedStart, setTypedStart] = useState<string>();
  const { title } = video.value;
  const rate = toFrameRate(Number(frameRate) || ownRate || 1, isDropFrame);
  const start = typedStart ?? defaultStartTimecode(media ?? {}, format, rate);

  function pickFormat(picked: typeof format): void {
    setFormat(picked);
    setTypedStart(undefined);
  }

  async function save(): Promise<void> {
    const given = {
      format,
      frameRate: frameRate || undefined,
      startTimecode: start.trim(),
      dropFrame: String(isDropFrame),
    };
    const { content, type, extension } = exportComments(
      { ...media, title },
      threads,
      parseInput(exportOptions, given),
    );
    saveFile(toFileName(title, extension), type, content);
  }

  return (
    <FormDialog title="Export comments" action="Export" onSubmit={save} onClose={onClose}>
      <label className="field">
        Format
        <select value={format} onChange={({ target }) => pickFormat(target.value as typeof format)}>
          {Object.entries(FORMATS).map(([name, label]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <Field
        label={ownRate ? "Frame rate" : "Frame rate of your timeline (this video's is not known)"}
        inputMode="decimal"
        placeholder="23.976, 25, 29.97…"
        value={frameRate}
        onChange={({ target }) => setFrameRate(target.value)}
        required={format !== "csv"}
      />
      <Field
        label="Timecode of the first frame"
        value={start}
        onChange={({ target }) => setTypedStart(target.value)}
        required
      />
      {toFrameRate(Number(frameRate)).isDropFrame && (
        <Checkbox checked={isDropFrame} onToggle={setIsDropFrame}>
          Drop-frame timecode
        </Checkbox>
      )}
    </FormDialog>
  );
}

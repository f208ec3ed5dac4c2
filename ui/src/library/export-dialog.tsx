import type { Video } from "@reelpass/client/store/database.ts";
import type { Thread } from "@reelpass/shared/comments";
import { parseInput } from "@reelpass/shared/fields";
import { formatCount, toFileName } from "@reelpass/shared/format";
import { traitsOf } from "@reelpass/shared/kinds";
import { defaultDropFrame, defaultStartTimecode } from "@reelpass/shared/markers/default-start";
import { type ExportOptions, exportComments, exportOptions } from "@reelpass/shared/markers/export-comments";
import { toFrameRate } from "@reelpass/shared/timecode";
import { useId, useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Checkbox, Field, Select } from "../kit/field.tsx";
import type { ShownComment } from "../review/context/review-context.ts";
import {
  type CommentFilter,
  describeFilter,
  filterThreads,
  sortThreads,
} from "../review/list/comment-filter.ts";
import { saveFile } from "../save-file.ts";
import { exportedThreads } from "./exported-threads.ts";

const FORMATS: [ExportOptions["format"], string][] = [
  ["csv", "Spreadsheet (CSV)"],
  ["avid", "Avid Media Composer (marker text)"],
  ["edl", "DaVinci Resolve (marker EDL)"],
  ["fcpxml", "Final Cut Pro (FCPXML)"],
  ["kdenlive", "Kdenlive (guides)"],
  ["xmeml", "Premiere Pro (XML)"],
  ["otio", "OpenTimelineIO"],
];

const COUNTINGS: [NonNullable<ExportOptions["dropFrame"]>, string][] = [
  ["true", "Drop-frame (01:00:00;00)"],
  ["false", "Non-drop-frame (01:00:00:00)"],
];

interface ExportDialogProps {
  video: Video;
  /** All of the video's threads. */
  threads: Thread<ShownComment>[];
  filter: CommentFilter;
  onClose(): void;
}

export function ExportDialog({ video, threads, filter, onClose }: ExportDialogProps) {
  const id = useId();
  const { media } = video.facts;
  const { hasTime, hasPicture } = traitsOf(media?.mediaKind);
  const ownRate = media?.frameRate;
  const [format, setFormat] = useState<ExportOptions["format"]>("csv");
  const [frameRate, setFrameRate] = useState(ownRate ? String(Number(ownRate.toFixed(3))) : "");
  const [isDropFrame, setIsDropFrame] = useState(defaultDropFrame(media ?? {}));
  const [typedStart, setTypedStart] = useState<string>();
  const [isFiltered, setIsFiltered] = useState(true);
  const { title } = video.value;
  const rate = toFrameRate(Number(frameRate) || ownRate || 1, isDropFrame);
  const start = typedStart ?? defaultStartTimecode(media ?? {}, format, rate);
  const hasTimecode = hasTime && format !== "kdenlive";
  const conditions = describeFilter(filter);
  const isNarrowed = isFiltered && conditions.length > 0;
  const exported = isNarrowed
    ? filterThreads(threads, filter)
    : sortThreads(exportedThreads(video.id, threads), filter);

  function pickFormat(picked: typeof format): void {
    setFormat(picked);
    setTypedStart(undefined);
  }

  async function save(): Promise<void> {
    const options = parseInput(exportOptions, {
      format,
      frameRate: frameRate || undefined,
      startTimecode: start.trim(),
      dropFrame: String(isDropFrame),
    });
    const { content, type, extension } = exportComments({ ...media, title }, exported, options, threads);
    saveFile(toFileName(title, extension), type, content);
  }

  return (
    <FormDialog title="Export comments" action="Export" onSubmit={save} onClose={onClose}>
      {hasTime && (
        <>
          <label className="field" htmlFor={`${id}-format`}>
            Format
            <Select id={`${id}-format`} options={FORMATS} value={format} onPick={pickFormat} />
          </label>
          <Field
            label={
              ownRate
                ? "Frame rate"
                : `Frame rate of your timeline${hasPicture ? " (this video's is not known)" : ""}`
            }
            inputMode="decimal"
            placeholder="23.976, 25, 29.97…"
            value={frameRate}
            onChange={({ target }) => setFrameRate(target.value)}
            required={format !== "csv"}
          />
        </>
      )}
      {hasTimecode && toFrameRate(Number(frameRate)).isDropFrame && (
        <label className="field" htmlFor={`${id}-counting`}>
          Your timeline counts in
          <Select
            id={`${id}-counting`}
            options={COUNTINGS}
            value={isDropFrame ? "true" : "false"}
            onPick={(picked) => setIsDropFrame(picked === "true")}
          />
        </label>
      )}
      {hasTimecode && (
        <Field
          label="Timecode of the first frame"
          value={start}
          onChange={({ target }) => setTypedStart(target.value)}
          required
        />
      )}
      {conditions.length > 0 && (
        <Checkbox checked={isFiltered} onToggle={setIsFiltered}>
          Only what the list shows: {conditions.join(" · ")}
        </Checkbox>
      )}
      <p className="muted" role="status">
        {exported.length < threads.length && `${exported.length} of `}
        {formatCount(threads.length, "comment")}.
        {!isNarrowed &&
          exported.length < threads.length &&
          " Done comments of earlier versions are left out."}{" "}
        The {hasTime ? "file" : "spreadsheet (CSV)"} is for your team: it includes what is team-only.
      </p>
    </FormDialog>
  );
}

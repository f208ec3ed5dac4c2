import { traitsOf } from "@reelpass/shared/kinds";
import { type ReactNode, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Dialog } from "../../kit/dialog.tsx";
import { Checkbox } from "../../kit/field.tsx";
import { localNumber } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { canOpen } from "../../player/open-media.ts";
import { positionOf } from "../../player/pager.ts";
import type { Reviewer } from "../context/review-context.ts";
import { whyNoFrame } from "../rounds/places.ts";
import type { Report } from "./build-report.ts";
import { ReportSheet } from "./report-sheet.tsx";
import { type FrameSource, MAX_FRAMES, useFrames } from "./use-frames.ts";
import { useStills } from "./use-stills.ts";
import "./report-dialog.css";

interface ReportDialogProps {
  report: Report;
  /** Absent where the video cannot be read: offline, or an embed. */
  source: FrameSource | undefined;
  /** Gives the earlier frame of a thread that has none on this version. */
  loadStill?: Reviewer["loadStill"];
  /** Chooses whose report it is. Not printed. */
  choice?: ReactNode;
  /** Says what that choice leaves out. Not printed. */
  note?: ReactNode;
  onClose(): void;
}

/** Previews a report while its frames load, and prints it. */
export function ReportDialog({ report, source, loadStill, choice, note, onClose }: ReportDialogProps) {
  const [wantsFrames, setWantsFrames] = useState(true);
  const { hasPicture, hasTime } = traitsOf(report.kind);
  const text = { ...words.report, ...(!hasTime && words.pages.report) };
  const canHaveFrames = hasPicture && source !== undefined && canOpen(source.playback);
  const hasFrames = canHaveFrames && wantsFrames;
  const pictured = report.rows.flatMap(({ thread }) => (hasFrames && !thread.general ? thread : []));
  const times = pictured.flatMap((thread) => (whyNoFrame(thread) ? [] : positionOf(thread)));
  const current = useFrames(report.video, source, times);
  const earlier = useStills(pictured.filter(whyNoFrame).slice(0, MAX_FRAMES), loadStill);
  const { frames, isCapped, hasFailed, retry } = current;
  const [loaded, total] = [current.loaded + earlier.loaded, current.total + earlier.total];
  const isLoading = current.isLoading || earlier.loaded < earlier.total;
  const showsFrames = hasFrames && !(hasFailed && current.loaded === 0);
  return (
    <Dialog title={words.report.title} onClose={onClose}>
      <div className="stack tight report-tools">
        <div className="row wrap">
          {choice}
          {canHaveFrames && (
            <Checkbox checked={wantsFrames} onToggle={setWantsFrames}>
              {text.withFrames}
            </Checkbox>
          )}
          <Button className="primary" icon="printer" disabled={isLoading} onClick={() => print()}>
            {words.report.print}
          </Button>
        </div>
        {note}
        {isLoading && (
          <label className="row small muted">
            <progress className="grow" value={loaded} max={total} />
            {text.loadingFrames(localNumber(loaded), localNumber(total))}
          </label>
        )}
        {hasPicture && !canHaveFrames && <p className="small muted">{text.noFrames}</p>}
        {isCapped && <p className="small muted">{text.firstFrames(localNumber(MAX_FRAMES))}</p>}
        {hasFailed && (
          <div className="notice row" role="alert">
            <p className="grow">{text.framesFailed}</p>
            <Button onClick={retry}>{words.failure.retry}</Button>
          </div>
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys must be able to scroll it */}
      <section className="report-preview" tabIndex={0} aria-label={words.report.preview}>
        <ReportSheet
          report={report}
          frames={showsFrames ? frames : undefined}
          stills={hasFrames ? earlier.stills : undefined}
        />
      </section>
    </Dialog>
  );
}

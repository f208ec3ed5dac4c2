import { useMemo, useState } from "react";
import { localDate, localNumber } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { clockFor } from "../../player/clock-for.ts";
import { positionOf } from "../../player/pager.ts";
import { useTimeFormat } from "../../player/use-time-format.ts";
import type { Still } from "../rounds/load-still-image.ts";
import type { Report } from "./build-report.ts";
import { ReportRow } from "./report-row.tsx";
import "./report-sheet.css";

interface ReportSheetProps {
  report: Report;
  /** Pictures by a thread's position. Absent if the report has none. */
  frames?: ReadonlyMap<number, string>;
  /** Earlier frames by a thread's id, for those that have no frame on this version. */
  stills?: ReadonlyMap<string, Still | null>;
}

const aspectOf = ({ width, height }: Report["video"]) => (width && height ? width / height : 16 / 9);

/** The report as it is printed. While one is mounted, printing the page prints only that. */
export function ReportSheet({ report, frames, stills }: ReportSheetProps) {
  const { title, version, kind, video, pages, conditions, total, rows, teamNotesOf } = report;
  const { frameRate, duration, startTimecode } = video;
  const [date] = useState(Date.now);
  const frameClock = useMemo(
    () => clockFor(kind, { frameRate, duration, startTimecode }),
    [kind, frameRate, duration, startTimecode],
  );
  const { clock } = useTimeFormat(frameClock, !teamNotesOf);
  const done = rows.filter(({ thread }) => thread.resolved).length;
  const facts = [
    version && words.report.version(localNumber(version)),
    localDate(date),
    conditions.length > 0
      ? words.report.filtered(conditions.join(", "), localNumber(rows.length), localNumber(total))
      : words.comments.count(rows.length),
    rows.length > 0 && words.comments.progress(localNumber(done), localNumber(rows.length)),
  ];
  return (
    <div className="report">
      <div className="stack tight report-heading">
        <p className={teamNotesOf ? "report-view for-team" : "report-view"}>
          {teamNotesOf ? "Team report: includes what clients cannot see" : words.report.clientView}
        </p>
        <h2 dir="auto">{title}</h2>
        <p className="muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      {rows.length === 0 && <p>{total > 0 ? words.comments.noMatch : words.comments.none}</p>}
      <ol className="plain-list">
        {rows.map(({ thread, label }) => (
          <ReportRow
            key={thread.id}
            thread={thread}
            label={label}
            clock={clock}
            aspect={aspectOf(pages?.[positionOf(thread)] ?? video)}
            hasFrames={frames !== undefined}
            frame={thread.general ? undefined : frames?.get(positionOf(thread))}
            still={stills?.get(thread.id)}
            teamNotesOf={teamNotesOf}
          />
        ))}
      </ol>
    </div>
  );
}

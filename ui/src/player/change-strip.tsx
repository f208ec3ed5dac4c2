import { formatDuration } from "@reelpass/shared/format";
import type { ChangedPart } from "@reelpass/shared/rounds/changed-parts";
import type { ReactNode } from "react";
import { words } from "../messages/words.ts";
import "./change-strip.css";

const KINDS = ["new", "changed", "moved", "cut", "unsure"] as const;
/** How many parts a screen reader is told of. */
const MOST_SPOKEN = 20;

function describe({ kind, start, end }: ChangedPart): string {
  const [from, to] = [formatDuration(start), formatDuration(end)];
  return `${words.changes[kind]} ${from === to ? from : `${from} – ${to}`}`;
}

interface ChangeStripProps {
  parts: ChangedPart[];
  duration: number;
  /** The number of the version that the parts differ from. */
  since: number;
  /** Called with a part's start when it is clicked. */
  onSeek?(seconds: number): void;
  /** Controls at the legend's end. */
  children?: ReactNode;
}

/** Marks the changes under a timeline, each kind by its own colour and pattern, with a legend of the kinds in use. */
export function ChangeStrip({ parts, duration, since, onSeek, children }: ChangeStripProps) {
  const { changes } = words;
  if (parts.length === 0) {
    return <p className="small muted change-note">{changes.none(since)}</p>;
  }
  const percent = (seconds: number) => `${100 * Math.min(1, seconds / duration || 0)}%`;
  const spoken = [...parts.slice(0, MOST_SPOKEN).map(describe), ...(parts.length > MOST_SPOKEN ? ["…"] : [])];
  return (
    <>
      <div className="change-strip" role="img" aria-label={`${changes.title(since)}: ${spoken.join(", ")}`}>
        {parts.map((part) => (
          <span
            key={`${part.kind} ${part.start}`}
            aria-hidden
            className={`change-part is-${part.kind} ${part.end > part.start ? "" : "is-point"}`}
            style={{ left: percent(part.start), width: percent(part.end - part.start) }}
            title={describe(part)}
            onClick={() => onSeek?.(part.start)}
          />
        ))}
      </div>
      <div className="row small change-legend">
        <p className="change-kinds">
          {KINDS.map((kind) => {
            const example = parts.find((part) => part.kind === kind);
            return (
              example && (
                <span key={kind}>
                  <span
                    className={`change-part is-${kind} ${example.end > example.start ? "" : "is-point"}`}
                  />
                  {changes[kind]}
                </span>
              )
            );
          })}
          <span className="muted">{changes.since(since)}</span>
        </p>
        {children}
      </div>
    </>
  );
}

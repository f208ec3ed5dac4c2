import type { Link } from "@reelpass/client/store/database.ts";
import type { Views } from "@reelpass/shared/facts";
import { formatCount } from "@reelpass/shared/format";
import { DAY } from "@reelpass/shared/time";
import { useServerNow } from "../workspace/workspace.ts";
import { hasLength } from "./describe-viewing.ts";
import { useLinkKind } from "./use-link-kind.ts";
import "./links.css";

const DAYS_SHOWN = 30;
const dayName = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric", timeZone: "UTC" });

interface Bar {
  label: string;
  value: number;
}

export function Bars({ bars, top, className }: { bars: Bar[]; top: number; className: string }) {
  const described = [...new Set(bars.filter(({ value }) => value > 0).map(({ label }) => label))];
  return (
    <div className={`view-bars ${className}`} role="img" aria-label={described.join(", ") || "None"}>
      {bars.map(({ label, value }, index) => (
        <span
          key={index}
          title={label}
          className={value > 0 ? "has-value" : undefined}
          style={{ height: `${(100 * value) / top}%` }}
        />
      ))}
    </div>
  );
}

export function DailyViews({ views, className }: { views: Views; className: string }) {
  const today = Math.floor(useServerNow() / DAY);
  const bars = Array.from({ length: DAYS_SHOWN }, (_, index) => {
    const day = today - DAYS_SHOWN + 1 + index;
    const value = views.days[day] ?? 0;
    return { value, label: `${formatCount(value, "view")} on ${dayName.format(day * DAY)}` };
  });
  return <Bars bars={bars} top={Math.max(1, ...bars.map(({ value }) => value))} className={className} />;
}

export function ViewCharts({ link, views }: { link: Link; views: Views }) {
  const showsReach = hasLength(useLinkKind(link));
  const reach = views.reach.map((value, tenth) => ({
    value,
    label: `${value} reached ${(tenth + 1) * 10}%`,
  }));
  return (
    <>
      <figure className="stack tight">
        <figcaption className="muted small">Views on each of the last {DAYS_SHOWN} days (UTC)</figcaption>
        <DailyViews views={views} className="large" />
      </figure>
      {showsReach && (
        <figure className="stack tight">
          <figcaption className="muted small">
            How far people got, in tenths: {views.reach.at(-1)} of {views.viewCount} reached the end
          </figcaption>
          <Bars bars={reach} top={views.viewCount} className="large" />
        </figure>
      )}
    </>
  );
}

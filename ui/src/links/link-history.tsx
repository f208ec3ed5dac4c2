import type { Link } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { summarise } from "@reelpass/client/store/share-links.ts";
import { formatCount } from "@reelpass/shared/format";
import { formatInstant } from "../workspace/format-instant.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { ViewCharts } from "./view-charts.tsx";
import { LinkViewers } from "./who-watched.tsx";

const CHANGE_DESCRIPTIONS: Record<string, (value: unknown) => string> = {
  expiresAt: (value) =>
    value === null ? "removed the expiry" : `set it to end ${formatInstant(Number(value))}`,
  downloadNeedsApproval: (value) =>
    value ? "made downloads wait for approval" : "let downloads start without approval",
  allowUploads: (value) => `turned files from recipients ${value ? "on" : "off"}`,
  allowDownload: (value) => `turned downloads ${value ? "on" : "off"}`,
  comments: (value) => `made comments ${value === "readOnly" ? "read-only" : value}`,
  versions: (value) =>
    ({ all: "made it show all versions", pinned: "pinned it to one version" })[String(value)] ??
    "made it show the newest version",
  audience: (value) =>
    Array.isArray(value)
      ? `limited it to ${value.slice(0, 5).join(", ")}${value.length > 5 ? ` and ${value.length - 5} more` : ""}`
      : "opened it to anyone",
  watermark: (value) => `turned the watermark ${value ? "on" : "off"}`,
  preview: (value) => `turned previews ${value ? "on" : "off"}`,
  earlierComments: (value) => `turned earlier comments ${value ? "on" : "off"}`,
  password: (value) => (value ? "set a new password" : "removed the password"),
  closedBy: (value) => (value ? "closed it, by deleting what it showed" : "reopened it"),
  label: (value) => (value ? `labelled it “${value}”` : "removed the label"),
};

function describeChanges(set: Record<string, unknown>, at: number): string {
  if (typeof set.expiresAt === "number" && set.expiresAt <= at && Object.keys(set).length === 1) {
    return "ended it";
  }
  if (set.madeAt) {
    return set.stackId
      ? "had it follow its video to another"
      : "changed its video, so it was pinned to what it showed";
  }
  const changes = Object.entries(set).flatMap(([field, value]) => CHANGE_DESCRIPTIONS[field]?.(value) ?? []);
  return changes.join(", ") || "made a change";
}

export function LinkHistory({ link }: { link: Link }) {
  const { session } = useWorkspace();
  const { creatorName, viewCount } = summarise(link, session);
  const { authors, views } = link.facts;
  // Edits that only change which version or stack a link is listed under are left out.
  const edits = link.edits.filter(({ set }) =>
    Object.keys(set).some((field) => field in CHANGE_DESCRIPTIONS),
  );
  const events = [
    { id: link.id, at: link.value.createdAt, who: creatorName, what: "created the link" },
    ...edits.map(({ id, at, set }) => ({
      id,
      at: Number(set.madeAt ?? at),
      who: authors?.[id] ?? session.user.name,
      what: describeChanges(set, at),
    })),
  ];
  return (
    <>
      <p>
        {views
          ? `${formatCount(viewCount, "view")}. Last viewed ${formatInstant(views.lastViewedAt)}.`
          : "Not viewed yet."}
      </p>
      {views && serverSupports(session, "viewers") && <LinkViewers link={link} />}
      {views && <ViewCharts link={link} views={views} />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol className="plain-list ruled-list scrolls" aria-label="Changes" tabIndex={0}>
        {events
          .sort((first, second) => first.at - second.at)
          .reverse()
          .map(({ id, at, who, what }) => (
            <li key={id}>
              <bdi>{who}</bdi> {what}
              <p className="muted small">{formatInstant(at)}</p>
            </li>
          ))}
      </ol>
    </>
  );
}

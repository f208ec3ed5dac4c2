import { readReportSources } from "@reelpass/client/store/report-sources.ts";
import type { Playback } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { useLiveQuery } from "dexie-react-hooks";
import { useMemo, useState } from "react";
import { ChoiceMenu } from "../kit/menu.tsx";
import { useKeptStatus } from "../offline/use-kept-status.ts";
import type { ShownComment } from "../review/context/review-context.ts";
import { type CommentFilter, describeFilter } from "../review/list/comment-filter.ts";
import type { ReportSubject } from "../review/report/build-report.ts";
import { PrintAsReport } from "../review/report/print-as-report.tsx";
import { ReportDialog } from "../review/report/report-dialog.tsx";
import { useTeamReviewer } from "../videos/use-team-review.ts";
import { useColleagues } from "../workspace/use-colleagues.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { clientFilterOf, clientReport, teamReport } from "./report-views.ts";
import { loadStreamPlayer } from "./use-team-playback.ts";
import type { VersionProps } from "./version-tools.tsx";

const TEAM = "team";

interface TeamReportProps extends VersionProps {
  threads: Thread<ShownComment>[];
  filter: CommentFilter;
}

function subjectOf({ video, versions }: VersionProps): ReportSubject {
  const version = versions.length > 1 ? versions.findIndex(({ id }) => id === video.id) + 1 : undefined;
  return {
    title: video.value.title,
    version,
    kind: video.facts.media?.mediaKind,
    video: video.facts.media ?? {},
  };
}

export function PrintAsTeamReport({ threads, filter, ...stack }: TeamReportProps) {
  const members = useColleagues();
  return <PrintAsReport build={() => teamReport(subjectOf(stack), threads, filter, members)} />;
}

export function TeamReportDialog(
  props: TeamReportProps & { playback: Playback | undefined; onClose(): void },
) {
  const { video, versions, threads, filter, playback, onClose } = props;
  const isOnline = useWorkspace().team.connection === "online";
  const isKept = useKeptStatus(video.id)?.own?.isPlayable;
  const hasFrames = isOnline || isKept;
  const members = useColleagues();
  const [view, setView] = useState(TEAM);
  const sources = useLiveQuery(
    async () => readReportSources(video, versions),
    [video, versions.map(({ id }) => id).join()],
  );
  const links = sources?.links ?? [];
  const link = links.find(({ id }) => id === view);
  const { loadStill } = useTeamReviewer(video);
  const report = useMemo(() => {
    const subject = { ...subjectOf({ video, versions }), pages: playback?.pages };
    return view === TEAM
      ? teamReport(subject, threads, filter, members)
      : clientReport(subject, { versions: link?.versions ?? [], maps: sources?.maps }, filter, view);
  }, [video, versions, playback, threads, filter, members, view, link, sources]);

  const options = links.map(
    ({ id, label, token }) => [id, `For ${label || `link ${token.slice(0, 6)}`}`] as const,
  );
  const notes = [
    "Only what this link's guests can see.",
    !link?.showsVersion && "The link does not show this version now.",
    describeFilter(clientFilterOf(filter)).length < describeFilter(filter).length &&
      "Of the list's filter, only Open or Done applies.",
    threads.some((thread) => [thread, ...thread.replies].some(({ isWaiting }) => isWaiting)) &&
      "Your unsent changes are left out.",
  ];
  return (
    <ReportDialog
      report={report}
      source={playback && hasFrames ? { playback, loadStreamPlayer } : undefined}
      loadStill={hasFrames ? loadStill : undefined}
      choice={
        (links.length > 0 || view !== TEAM) && (
          <ChoiceMenu
            label="Who it is for"
            options={[[TEAM, "For the team"], ...options]}
            value={view}
            onPick={setView}
          />
        )
      }
      note={view !== TEAM && <p className="small muted">{notes.filter(Boolean).join(" ")}</p>}
      onClose={onClose}
    />
  );
}

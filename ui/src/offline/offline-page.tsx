import { canKeepOffline, retryKept, stopKeepingAll } from "@reelpass/client/kept/choices.ts";
import { readRoom } from "@reelpass/client/kept/room.ts";
import { type KeptList, readKeptList } from "@reelpass/client/kept/status.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { formatBytes } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect } from "react";
import { EmptyState } from "../kit/empty-state.tsx";
import { MenuItem, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { useLoaded } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { countPlayable } from "./describe-kept.ts";
import { KeptGroupSection, KeptRows } from "./kept-group.tsx";
import { KeptProblems } from "./kept-problems.tsx";
import { PersistenceNote } from "./persistence-note.tsx";
import { reportStopped } from "./stop-keeping.ts";
import "./offline-page.css";

/** The extension's `unlimitedStorage` permission protects its copies, although the browser reports otherwise. */
const IS_EXTENSION = location.protocol.endsWith("-extension:");

function NothingKept() {
  const { session, team } = useWorkspace();
  const whyNot = serverSupports(session, "keepOffline")
    ? "An admin of your team has turned off keeping videos offline."
    : "The server needs an upgrade before videos can be kept offline.";
  const how =
    "Choose “Keep offline” in the menu of a video, a project or a collection to review it with no connection.";
  return (
    <EmptyState
      icon="offline"
      title="Nothing is kept on this device"
      hint={canKeepOffline(session, team) ? how : whyNot}
    >
      <a className="button" href={routeHash({ page: "videos" })}>
        See all videos
      </a>
    </EmptyState>
  );
}

const byVideo = <Row extends { video: { videoId: string } }>(rows: Row[]) => [
  ...new Map(rows.map((row) => [row.video.videoId, row])).values(),
];

function Kept({ list: { groups, storedBytes } }: { list: KeptList }) {
  const teamId = useWorkspace().team.id;
  const { run, error } = useAction();
  const { value: room, reload } = useLoaded("room", readRoom);
  useEffect(() => void reload(), [reload, storedBytes]);
  const rows = groups.flatMap((group) => group.videos.map((video) => ({ video, group })));
  const videos = byVideo(rows).map(({ video }) => video);
  const singles = byVideo(rows.filter(({ group }) => group.choice.kind === "video"));
  // A browser may go on reporting room on a disk that is full.
  const isFull = videos.some(({ problem }) => problem?.reason === "noRoom");
  const summary = [
    `${countPlayable(videos)} on this device`,
    formatBytes(storedBytes),
    room && !isFull && `the browser offers ${formatBytes(room.freeBytes)} more`,
  ];
  return (
    <>
      <p className="muted">{summary.filter(Boolean).join(" · ")}</p>
      <KeptProblems videos={videos} onRetry={(videoIds) => run(() => retryKept(teamId, videoIds))} />
      {error}
      {groups.map(
        (group) =>
          (group.choice.kind !== "video" || group.videos.length === 0) && (
            <KeptGroupSection key={group.choice.id} group={group} />
          ),
      )}
      {singles.length > 0 && (
        <section className="list-section">
          <h2 className="list-heading">Single videos</h2>
          <KeptRows label="Single videos" rows={singles} />
        </section>
      )}
      {!IS_EXTENSION && <PersistenceNote />}
    </>
  );
}

/** Lists what this device keeps of the current team. */
export function OfflinePage() {
  const teamId = useWorkspace().team.id;
  const list = useLiveQuery(() => readKeptList(teamId), [teamId]);
  if (!list) {
    return <progress aria-label="Loading" />;
  }
  const isEmpty = list.groups.length === 0;
  return (
    <div className="list-page offline-page">
      <PageHeader title="Offline">
        {!isEmpty && (
          <MoreMenu label="Offline actions">
            <MenuItem
              icon="close"
              isDangerous
              onSelect={() => reportStopped(stopKeepingAll(teamId), "this team's videos")}
            >
              Remove all from this device
            </MenuItem>
          </MoreMenu>
        )}
      </PageHeader>
      {isEmpty ? <NothingKept /> : <Kept list={list} />}
    </div>
  );
}

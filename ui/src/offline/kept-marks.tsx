import type { KeptStatus } from "@reelpass/client/kept/status.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { Icon } from "../kit/icon.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { labelOf, needsAttention, percentOf, reasonOf } from "./describe-kept.ts";
import { useKeeping } from "./keeping.tsx";
import { useKeptStatus } from "./use-kept-status.ts";
import "./kept-marks.css";

function lookOf(status: KeptStatus) {
  if (status.isPlayable) {
    return { tone: "is-kept", icon: "offline" } as const;
  }
  return needsAttention(status)
    ? ({ tone: "is-blocked", icon: "warning" } as const)
    : ({ tone: "", icon: "clock" } as const);
}

function Mark({ status, label, text }: { status: KeptStatus; label: string; text?: string }) {
  const { tone, icon } = lookOf(status);
  return (
    <span className={`kept-mark small ${tone}`} role="img" aria-label={label} title={label}>
      {text && <span>{text}</span>}
      <Icon name={icon} />
    </span>
  );
}

interface KeptMarkProps {
  video: Video;
  versions: Video[];
}

/** Marks a card or a row whose video is kept or on its way. Offline, one that will not play is dimmed. */
export function KeptMark(props: KeptMarkProps) {
  return useKeeping().hasChoices && <LiveMark {...props} />;
}

function LiveMark({ video, versions }: KeptMarkProps) {
  const isOffline = useWorkspace().team.connection === "offline";
  const kept = useKeptStatus(video.id, versions);
  if (!kept) {
    return null;
  }
  const { own, other } = kept;
  if (isOffline && other) {
    return (
      <Mark status={other} label={`Version ${other.version} is kept offline`} text={`v${other.version}`} />
    );
  }
  const percent = own && !own.isPlayable ? percentOf(own) : undefined;
  return (
    <>
      {own && (
        <Mark status={own} label={labelOf(own)} text={percent === undefined ? undefined : `${percent}%`} />
      )}
      {isOffline && !own?.isPlayable && (
        <span className="kept-missing for-readers">Does not play offline</span>
      )}
    </>
  );
}

/** Says in a video's bar that it is kept or on its way, and leads to the Offline page. */
export function KeptTag({ video }: { video: Video }) {
  const status = useKeptStatus(video.id)?.own;
  if (!status) {
    return null;
  }
  const { tone, icon } = lookOf(status);
  return (
    <a
      className={`kept-mark kept-tag small ${tone}`}
      href={routeHash({ page: "offline" })}
      title={reasonOf(status)}
    >
      <Icon name={icon} />
      <span className="clip">{labelOf(status)}</span>
    </a>
  );
}

import type { Link } from "@reelpass/client/store/database.ts";
import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import { Avatar } from "../kit/avatar.tsx";
import { useLoaded } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { hasLength } from "./describe-viewing.ts";
import { useLinkKind } from "./use-link-kind.ts";

const MAX_NAMED = 4;

/** The latest people who opened a link. Offline, the link's count of views has to do. */
export function WatchedBy({ link }: { link: Link }) {
  const { id, facts } = link;
  const showsReach = hasLength(useLinkKind(link));
  const { session, team } = useWorkspace();
  const canAsk = facts.views && team.connection === "online" && serverSupports(session, "viewers");
  const { value: viewers = [] } = useLoaded(canAsk ? JSON.stringify(facts.views) : undefined, () =>
    askServer("GET", `/links/${id}/viewers`),
  );
  const named = viewers.filter(({ name, email }) => name ?? email).slice(0, MAX_NAMED);
  const others = viewers.length - named.length;
  return (
    viewers.length > 0 && (
      <p className="watched-by row wrap small">
        <span className="muted">Opened by </span>
        {named.map(({ viewerId, name, email, videos }) => {
          const reach = Math.max(0, ...videos.map((video) => video.reach));
          return (
            <span key={viewerId} className="row">
              <Avatar name={name ?? email ?? ""} />
              <bdi className="clip">{name ?? email}</bdi>{" "}
              {showsReach && videos.length === 1 && reach > 0 && (
                <span className="muted">{reach === 1 ? "to the end" : `${Math.round(reach * 100)}%`} </span>
              )}
              {videos.some(({ downloaded }) => downloaded) && <span className="muted">downloaded </span>}
            </span>
          );
        })}
        {others > 0 && (
          <span className="muted">
            {named.length > 0
              ? `and ${others} more`
              : `${others === 1 ? "someone" : `${others} people`} who gave no name`}
          </span>
        )}
      </p>
    )
  );
}

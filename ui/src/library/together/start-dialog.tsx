import { isListed, type Link, type Video } from "@reelpass/client/store/database.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import { readLinkIdsShowing } from "@reelpass/client/store/sharing.ts";
import type { SessionSummary } from "@reelpass/shared/together/messages";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Dialog } from "../../kit/dialog.tsx";
import { Checkbox } from "../../kit/field.tsx";
import { CopyResult, useCopy } from "../../links/copy-link.tsx";
import { describeAudience } from "../../links/describe-link.ts";
import { isActive, nameOfLink } from "../../links/link-state.ts";
import { useServerNow, useWorkspace } from "../../workspace/workspace.ts";
import { addressFor } from "./session-address.ts";
import { useEnter } from "./use-enter.ts";
import "./together-library.css";

interface StartDialogProps {
  video: Video;
  /** The sessions that are on already. Choosing one joins it. */
  sessions: SessionSummary[];
  onClose(): void;
}

/** The links that show this version, newest first. */
async function readLinksShowing(video: Video): Promise<Link[]> {
  const rows = await readLinksById(video.teamId, await readLinkIdsShowing(video));
  return rows.filter(isListed).sort((first, second) => second.value.createdAt - first.value.createdAt);
}

function describeChoice(link: Link | undefined): string {
  if (!link) {
    return "No guests";
  }
  return `${link.value.showsCollection ? "The whole collection, for" : "For"} ${describeAudience(link.value)}`;
}

function Choices({ video, sessions, links, onClose }: StartDialogProps & { links: Link[] }) {
  const { session, canEdit } = useWorkspace();
  const enter = useEnter();
  const { outcome, copy, clear } = useCopy();
  // Guests are invited only by choice, so the team comes first unless a session is on.
  const [linkId, setLinkId] = useState(sessions[0]?.linkId ?? null);
  const [showsDrawing, setShowsDrawing] = useState(true);
  const link = links.find(({ id }) => id === linkId);
  const sessionOf = (each: Link | undefined) => sessions.find((one) => one.linkId === (each?.id ?? null));
  const running = sessionOf(link);

  function choose(id: string | null): void {
    setLinkId(id);
    clear();
  }

  function start(event: React.FormEvent): void {
    event.preventDefault();
    enter(
      running
        ? { type: "join", sessionId: running.sessionId }
        : { type: "start", linkId: link?.id ?? null, videoId: video.id },
      link !== undefined && showsDrawing,
    );
    onClose();
  }

  return (
    <form className="stack" onSubmit={start}>
      <fieldset className="stack together-choices">
        <legend>Who is invited</legend>
        {[undefined, ...links.filter((each) => canEdit || sessionOf(each))].map((each) => (
          <label key={each?.id ?? "team"} className="row together-choice">
            <input
              type="radio"
              name="link"
              checked={each === link}
              onChange={() => choose(each?.id ?? null)}
            />
            <span className="stack grow">
              <strong className="clip" dir="auto">
                {each ? nameOfLink(each) : "Only the team"}
              </strong>
              <span className="muted small">{describeChoice(each)}</span>
            </span>
            {sessionOf(each) && <span className="tag accent">On now</span>}
          </label>
        ))}
      </fieldset>
      {links.length === 0 && (
        <p className="muted small">No open link shows this version. Share it to invite guests.</p>
      )}
      <p className="muted">
        {link
          ? "Everyone who has this link open is invited, and so are teammates on this video's page."
          : "Teammates on this video's page are invited."}{" "}
        Voice stays in your call: paste the address there.
      </p>
      {link && (
        <Checkbox checked={showsDrawing} onToggle={setShowsDrawing}>
          Show guests what I draw while I present. Team-only comments stay team only.
        </Checkbox>
      )}
      {outcome && <CopyResult outcome={outcome} />}
      <div className="row end">
        <Button icon="link" onClick={() => copy(addressFor(session, link, video.id))}>
          Copy the address
        </Button>
        <Button type="submit" className="primary" disabled={!running && !canEdit}>
          {running ? "Join" : "Start"}
        </Button>
      </div>
    </form>
  );
}

/** Starts watching together, for one of the video's open links or for the team alone. */
export function StartDialog(props: StartDialogProps) {
  const { video, onClose } = props;
  const now = useServerNow();
  const links = useLiveQuery(() => readLinksShowing(video), [video.id]);
  return (
    links && (
      <Dialog title="Watch together" onClose={onClose}>
        <Choices {...props} links={links.filter((link) => isActive(link, now))} />
      </Dialog>
    )
  );
}

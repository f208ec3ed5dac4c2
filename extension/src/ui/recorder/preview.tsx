import type { Recording } from "@reelpass/client/store/database.ts";
import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import {
  discardRecording,
  readRecording,
  saveTrim,
  shareRecording,
} from "@reelpass/client/store/recordings.ts";
import { readTeam } from "@reelpass/client/store/teams.ts";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { CopyResult, useCopy } from "@reelpass/ui/links/copy-link.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useState } from "react";
import { listenForCommands, showWindow } from "../../recording/recorder-window.ts";
import { DiscardQuestion } from "./discard-question.tsx";
import { TrimEditor } from "./trim-editor.tsx";

function Decision({ recording, onShare }: { recording: Recording; onShare(trimmed: Recording): void }) {
  const { id, teamId } = recording;
  const [trim, setTrim] = useState(recording.trim);
  const [isAsking, setIsAsking] = useState(false);
  const { run, error } = useAction();
  const team = useLiveQuery(() => readTeam(teamId), [teamId]);
  useEffect(() => listenForCommands(id, showWindow), [id]);

  async function discard(): Promise<void> {
    await discardRecording(id);
    window.close();
  }

  return (
    <>
      <h1 className="clip" dir="auto">
        {recording.title}
      </h1>
      <TrimEditor
        recordingId={id}
        seconds={recording.seconds}
        trim={trim}
        onTrim={setTrim}
        onSettle={(to) => run(() => saveTrim(id, to))}
      />
      {error}
      {isAsking ? (
        <DiscardQuestion onKeep={() => setIsAsking(false)} onDiscard={() => run(discard)} />
      ) : (
        <div className="row">
          <Button onClick={() => setIsAsking(true)}>Discard</Button>
          <p className="grow muted small recorder-hint">
            {team && `Adds it to ${team.name}, and copies a link.`}
          </p>
          <Button className="primary" icon="link" onClick={() => onShare({ ...recording, trim })}>
            Share
          </Button>
        </div>
      )}
    </>
  );
}

/** A finished recording, to be trimmed and then shared or discarded. */
export function Preview({ recordingId }: { recordingId: string }) {
  const recording = useLiveQuery(async () => (await readRecording(recordingId)) ?? null, [recordingId]);
  const { run, isBusy, error } = useAction();
  const { outcome, copy } = useCopy();

  function share(trimmed: Recording): void {
    if (!isBusy) {
      void run(() => copy(shareRecording(trimmed, QUICK_SHARE).then(({ url }) => url)));
    }
  }

  if (recording) {
    return (
      <>
        <Decision recording={recording} onShare={share} />
        {error}
      </>
    );
  }
  if (recording === undefined || isBusy) {
    return <progress aria-label="Loading" />;
  }
  return (
    <>
      {outcome ? (
        <>
          <h1>Your link is ready</h1>
          <CopyResult outcome={outcome} />
          <p className="muted">The upload goes on when this window is closed.</p>
        </>
      ) : (
        <p>
          This recording is no longer here. It was shared or discarded, or its team is no longer on this
          device.
        </p>
      )}
      <Button onClick={() => window.close()}>Close</Button>
    </>
  );
}

import { Button } from "@reelpass/ui/kit/button.tsx";
import { useEffect, useState } from "react";
import type { StreamChoice } from "../../capture/match-streams.ts";
import type { Found } from "./found.ts";
import "./stream-choices.css";

function Filmstrip({ stream }: { stream: StreamChoice }) {
  const [frames, setFrames] = useState<string[]>();
  // One that this browser cannot decode is still offered, by its name.
  useEffect(() => void stream.filmstrip().then(setFrames, () => setFrames([])), [stream]);
  if (!frames) {
    return <progress aria-label="Loading pictures" />;
  }
  return (
    <span className="filmstrip">
      {frames.map((frame, index) => (
        <img key={index} src={frame} alt="" />
      ))}
    </span>
  );
}

/** Lets the sender pick a player's stream, when it cannot be identified automatically. */
export function StreamPicker({
  streams,
  onPick,
}: {
  streams: StreamChoice[];
  onPick(stream: StreamChoice): void;
}) {
  return (
    <fieldset className="stream-picker stack tight">
      <legend>{streams.length > 1 ? "Which of these is the video?" : "Is this the video?"}</legend>
      {streams.map((stream) => (
        <Button key={stream.url} onClick={() => onPick(stream)}>
          <Filmstrip stream={stream} />
          <span className="muted small clip">
            {new URL(stream.url).pathname.split("/").slice(-2).join("/")}
          </span>
        </Button>
      ))}
    </fieldset>
  );
}

export function SoundSelect({ found, onChange }: { found: Found; onChange(found: Found): void }) {
  const { source, streams } = found;
  const sounds = streams?.[0]?.sounds ?? [];
  if (source?.kind !== "address" || sounds.length < 2) {
    return null;
  }
  return (
    <label className="row small">
      Sound
      <select
        className="grow"
        value={source.soundId}
        onChange={({ target }) => onChange({ ...found, source: { ...source, soundId: target.value } })}
      >
        {sounds.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

import { SECOND } from "@reelpass/shared/time";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { useEffect, useState } from "react";

const SECONDS = 3;

export function Countdown({ onDone, onCancel }: { onDone(): void; onCancel(): void }) {
  const [left, setLeft] = useState(SECONDS);
  // One interval, since a hidden window would delay each timer of a chain by up to a second.
  useEffect(() => {
    const timer = setInterval(() => setLeft((before) => Math.max(0, before - 1)), SECOND);
    return () => clearInterval(timer);
  }, []);
  useEffect(() => {
    if (left === 0) {
      onDone();
    }
  }, [left]);
  if (left === 0) {
    return <progress aria-label="Starting" />;
  }
  return (
    <>
      <p className="countdown" role="timer" aria-live="assertive">
        <span className="muted">Recording starts in</span> <strong>{left}</strong>
      </p>
      <div className="row">
        <Button className="grow" onClick={onCancel}>
          Cancel
        </Button>
        <Button className="grow" autoFocus onClick={() => setLeft(0)}>
          Start now
        </Button>
      </div>
    </>
  );
}

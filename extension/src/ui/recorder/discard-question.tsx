import { Button } from "@reelpass/ui/kit/button.tsx";

export function DiscardQuestion({ onKeep, onDiscard }: { onKeep(): void; onDiscard(): void }) {
  return (
    <div className="row" role="alert">
      <p className="grow">Discard what was recorded?</p>
      <Button autoFocus onClick={onKeep}>
        Keep
      </Button>
      <Button className="danger" onClick={onDiscard}>
        Discard
      </Button>
    </div>
  );
}

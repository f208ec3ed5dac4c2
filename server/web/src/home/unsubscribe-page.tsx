import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useState } from "react";
import { MessageCard } from "../message-card.tsx";
import { ask } from "../server-url.ts";

/** Unsubscribes after a confirmation, since mail scanners open every link in a message. */
export function UnsubscribePage({ pass }: { pass: string }) {
  const [isDone, setIsDone] = useState(false);
  const { run, isBusy, error } = useAction();
  const isMember = pass.startsWith("member.");
  return isDone ? (
    <MessageCard icon="check" title="The emails have stopped">
      <p className="muted">
        {isMember
          ? "You can turn them on again under Account, in the library."
          : "You can ask for them again on the video's page."}
      </p>
    </MessageCard>
  ) : (
    <MessageCard
      icon="bell"
      title={isMember ? "Stop emails about your teams' videos?" : "Stop emails about this link?"}
    >
      {error}
      <Button
        className="primary"
        disabled={isBusy}
        onClick={() => run(() => ask("POST", `/unsubscribe/${pass}`).then(() => setIsDone(true)))}
      >
        Stop the emails
      </Button>
    </MessageCard>
  );
}

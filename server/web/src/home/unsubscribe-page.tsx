import { Button } from "@reelpass/ui/kit/button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useState } from "react";
import { MessageCard } from "../message-card.tsx";
import { ask } from "../server-url.ts";
import { LanguageMenu, useLanguage } from "../share/language-menu.tsx";
import { pageWords } from "../share/messages/page-words.ts";
import { translateError } from "../share/translate-error.ts";

const FOR_MEMBERS = {
  stopQuestion: "Stop emails about your teams' videos?",
  stopped: ["The emails have stopped", "You can turn them on again under Account, in the library."] as const,
};

/** Unsubscribes after a confirmation, since mail scanners open every link in a message. */
export function UnsubscribePage({ pass }: { pass: string }) {
  const [isDone, setIsDone] = useState(false);
  const { run, isBusy, error } = useAction();
  const isMember = pass.startsWith("member.");
  useLanguage();
  const words = { ...pageWords.updates, ...(isMember && FOR_MEMBERS) };
  const footer = isMember ? undefined : <LanguageMenu />;
  const stop = () =>
    ask("POST", `/unsubscribe/${pass}`).then(() => setIsDone(true), translateError("/unsubscribe"));
  return isDone ? (
    <MessageCard icon="check" title={words.stopped[0]} footer={footer}>
      <p className="muted">{words.stopped[1]}</p>
    </MessageCard>
  ) : (
    <MessageCard icon="bell" title={words.stopQuestion} footer={footer}>
      {error}
      <Button className="primary" disabled={isBusy} onClick={() => run(stop)}>
        {words.stop}
      </Button>
    </MessageCard>
  );
}

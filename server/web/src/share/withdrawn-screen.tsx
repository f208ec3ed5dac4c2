import { Button } from "@reelpass/ui/kit/button.tsx";
import type { Access } from "./access.ts";
import { GuestCard } from "./guest-card.tsx";
import { Interruption } from "./interruption.tsx";
import { linkedCommentId, setLinkedComment } from "./linked-comment.ts";
import { pageWords } from "./messages/page-words.ts";
import type { Withdrawn } from "./read-screen.ts";

/** Says that a video is gone. Another opens only on request, so that no comment or verdict lands on it by mistake. */
export function WithdrawnScreen({ access, instead }: Withdrawn & { access: Access }) {
  const words = pageWords.withdrawn;
  const isCollection = instead === "collection";
  function openInstead(): void {
    // The current version may show a mail's comment as an earlier one.
    const commentId = linkedCommentId();
    access.goTo();
    setLinkedComment(commentId);
  }
  return (
    <GuestCard icon="film" title={isCollection ? words.video : words.version}>
      <Interruption showsDrafts>
        <p className="muted">
          {words.text} {instead === undefined && words.nothingElse}
        </p>
      </Interruption>
      {instead !== undefined && (
        <Button className="primary" onClick={openInstead}>
          {isCollection ? words.seeAll : words.watchCurrent}
        </Button>
      )}
    </GuestCard>
  );
}

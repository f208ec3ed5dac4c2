import { Button } from "@reelpass/ui/kit/button.tsx";
import { MessageCard } from "../message-card.tsx";
import type { Access } from "./access.ts";
import { Interruption } from "./interruption.tsx";
import type { Withdrawn } from "./read-screen.ts";

/** Says that a video is gone. Another opens only on request, so that no comment or verdict lands on it by mistake. */
export function WithdrawnScreen({ access, instead }: Withdrawn & { access: Access }) {
  const isCollection = instead === "collection";
  return (
    <MessageCard icon="film" title={`This ${isCollection ? "video" : "version"} is no longer available`}>
      <Interruption showsDrafts>
        <p className="muted">
          The sender has removed or replaced it.{" "}
          {instead === undefined && "This link has nothing else to show at the moment."}
        </p>
      </Interruption>
      {instead !== undefined && (
        <Button className="primary" onClick={() => access.goTo()}>
          {isCollection ? "See all videos" : "Watch the current version"}
        </Button>
      )}
    </MessageCard>
  );
}

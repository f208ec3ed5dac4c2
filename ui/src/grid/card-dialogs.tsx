import { createCollection, placeVideos } from "@reelpass/client/store/collections.ts";
import { write } from "@reelpass/client/store/outbox.ts";
import { formatCount } from "@reelpass/shared/format";
import { useRef, useState } from "react";
import { Dialog, FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { AddVersionDialog, CollectionDialog } from "../library/arrange-dialogs.tsx";
import type { Card } from "../library/card.ts";
import { CollectVideosDialog } from "../library/collection-dialogs.tsx";
import { DeleteVideosDialog, RenameVideoDialog } from "../library/stack-dialogs.tsx";
import { useTeamLibrary } from "../library/team-library.tsx";
import { LinkEffects } from "../links/link-effects.tsx";
import { ShareDialog } from "../links/share-dialog.tsx";
import { MoveToProjectDialog } from "../projects/project-dialogs.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

export interface CardTask {
  type: "share" | "rename" | "move" | "collect" | "addVersion" | "trash";
  /** The stacks that it acts on. */
  ids: string[];
  files?: File[];
}

interface TaskProps {
  onDone(): void;
  onClose(): void;
}

/** Shares several videos with one link, which takes a collection. */
function ShareManyDialog({ cards, onDone, onClose }: TaskProps & { cards: Card[] }) {
  const teamId = useWorkspace().team.id;
  const [collectionId, setCollectionId] = useState<string>();
  const isCollected = useRef(false);
  async function collect(field: (name: string) => string): Promise<void> {
    const created = await write(async () => {
      const id = await createCollection(teamId, field("title"));
      await placeVideos(
        teamId,
        cards.map(({ video }) => video),
        id,
      );
      return id;
    });
    isCollected.current = true;
    setCollectionId(created);
    onDone();
  }
  if (collectionId) {
    return <ShareDialog target={{ collectionId }} onClose={onClose} />;
  }
  return (
    <FormDialog
      title={`Share ${formatCount(cards.length, "video")}`}
      action="Continue"
      onSubmit={collect}
      onClose={() => isCollected.current || onClose()}
    >
      <p>They go into a new collection, so that one link shows them all. Recipients see its name.</p>
      <Field label="Name of the new collection" name="title" dir="auto" required />
      <LinkEffects
        teamId={teamId}
        change={{ type: "place", stackIds: cards.map(({ id }) => id), collectionId: "new" }}
      />
    </FormDialog>
  );
}

/** Shows the dialog that a card or the selection asked for. Rendered outside the grid, whose cards unmount. */
export function CardDialog({ task, onDone, onClose }: TaskProps & { task: CardTask }) {
  const ids = new Set(task.ids);
  const cards = useTeamLibrary()?.cards.filter(({ id }) => ids.has(id)) ?? [];
  const [first] = cards;
  if (!first) {
    return (
      <Dialog title="It has been deleted" onClose={onClose}>
        <p>It is no longer in the team's library.</p>
      </Dialog>
    );
  }
  const { video, versions } = first;
  const isOne = ids.size === 1;
  switch (task.type) {
    case "share":
      return isOne ? (
        <ShareDialog target={{ videoId: video.id }} onClose={onClose} />
      ) : (
        <ShareManyDialog cards={cards} onDone={onDone} onClose={onClose} />
      );
    case "move":
      return (
        <MoveToProjectDialog stackIds={cards.map((card) => card.id)} onDone={onDone} onClose={onClose} />
      );
    case "collect":
      return isOne ? (
        <CollectionDialog video={video} onClose={onClose} />
      ) : (
        <CollectVideosDialog videos={cards.map((card) => card.video)} onDone={onDone} onClose={onClose} />
      );
    case "addVersion":
      return (
        <AddVersionDialog video={video} count={versions.length} dropped={task.files} onClose={onClose} />
      );
    case "trash":
      return <DeleteVideosDialog stacks={cards} onDone={onDone} onClose={onClose} />;
    case "rename":
      return <RenameVideoDialog video={video} versions={versions} onClose={onClose} />;
  }
}

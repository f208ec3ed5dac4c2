import { isVideo, type Video } from "@reelpass/client/store/database.ts";
import { shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { readCollectionOf } from "@reelpass/client/store/stacks.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import type { LinkInput } from "@reelpass/shared/link-input";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { CollectionForgottenNotes, ForgottenNote } from "../rounds/forgotten-note.tsx";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { CopyResult, useCopy } from "./copy-link.tsx";
import { LinkForm } from "./link-form.tsx";
import { LinkList } from "./link-list.tsx";
import { isActive } from "./link-state.ts";
import { formFor } from "./target-form.ts";
import { useLinks } from "./use-links.ts";
import { type Shared, type ShareTarget, useShareTarget } from "./use-share-target.ts";

/** Says that the links of the video's collection show it too, since they are listed with the collection. */
function CollectionNote({ video }: { video: Video }) {
  const now = useServerNow();
  const stackId = stackIdOf(video);
  const collection = useLiveQuery(() => readCollectionOf(video.teamId, stackId), [video.teamId, stackId]);
  const links = useLinks(collection ? [collection] : [], Number.POSITIVE_INFINITY) ?? [];
  const count = links.filter((link) => isActive(link, now)).length;
  return (
    collection &&
    count > 0 && (
      <p className="muted small">
        Also shown by {formatCount(count, "link")} to the collection{" "}
        <a href={routeHash({ page: "collection", id: collection.id })}>{quoted(collection.value.title)}</a>.
      </p>
    )
  );
}

function LoadedShareDialog({ target, versions, onClose }: Shared & { onClose(): void }) {
  const { canEdit } = useWorkspace();
  const targets = isVideo(target) ? versions : [target];
  const links = useLinks(targets);
  const [isMaking, setIsMaking] = useState<boolean>();
  const { outcome, copy, clear } = useCopy();
  if (!links) {
    return null;
  }
  const hasLinks = links.length > 0;
  if (isMaking === undefined) {
    // Decided once, so that neither a teammate's new link nor deleting the last one swaps what is on show.
    setIsMaking(canEdit && !hasLinks);
  }

  async function create(input: LinkInput): Promise<string> {
    const shown = isVideo(target) ? { videoId: target.id } : { collectionId: target.id };
    return (await shareLinksOf(target.teamId).create({ ...shown, ...input })).url;
  }

  function startLink(): void {
    clear();
    setIsMaking(true);
  }

  return (
    <Dialog title={`Share ${quoted(target.value.title)}`} isWide onClose={onClose}>
      {!isVideo(target) && <CollectionForgottenNotes collection={target} />}
      {isVideo(target) && versions.length > 1 && (
        <ForgottenNote video={target} versions={versions} onLeave={onClose} />
      )}
      {isMaking ? (
        <LinkForm
          {...formFor(target, versions)}
          action="Create link"
          onSubmit={(input) => copy(create(input)).then(() => setIsMaking(false))}
          onCancel={() => (hasLinks ? setIsMaking(false) : onClose())}
        />
      ) : (
        <>
          {outcome && hasLinks && <CopyResult outcome={outcome} hasRow />}
          <LinkList targets={targets} firstPage={links} />
          {!hasLinks && (
            <p className="muted">
              It has no link. {canEdit ? "Make one to send it." : "Ask a member of the team to make one."}
            </p>
          )}
        </>
      )}
      {isVideo(target) && <CollectionNote video={target} />}
      {canEdit && !isMaking && (
        <div className="row end">
          <Button className={outcome ? undefined : "primary"} icon="plus" onClick={startLink}>
            New link
          </Button>
        </div>
      )}
    </Dialog>
  );
}

/** The links of a video, with those of its other versions, or of a collection. With none, starts on making one. */
export function ShareDialog({ target, onClose }: { target: ShareTarget; onClose(): void }) {
  const shared = useShareTarget(target);
  if (shared === null) {
    return (
      <Dialog title="It has been deleted" onClose={onClose}>
        <p>It is no longer in the team's library, so it cannot be shared.</p>
      </Dialog>
    );
  }
  return shared && <LoadedShareDialog {...shared} onClose={onClose} />;
}

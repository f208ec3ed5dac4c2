import { type CollectionItem, placeVideo, putBack, swapItems } from "@reelpass/client/store/collections.ts";
import { previewChange } from "@reelpass/client/store/sharing.ts";
import { describeMedia } from "@reelpass/shared/describe-media";
import { quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { showToast } from "../kit/toast.tsx";
import { useAction } from "../kit/use-action.tsx";
import { describeEffects } from "../links/describe-effects.ts";
import { KeptMark } from "../offline/kept-marks.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { Poster } from "../workspace/poster.tsx";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";

interface ItemProps {
  collectionId: string;
  item: CollectionItem;
  before?: CollectionItem;
  after?: CollectionItem;
}

export function CollectionItemRow({ collectionId, item, before, after }: ItemProps) {
  const { team, canEdit } = useWorkspace();
  const { run, error } = useAction();
  const { newest, versions } = item;

  async function takeOut(): Promise<void> {
    const preview = await previewChange(team.id, {
      type: "place",
      stackIds: [stackIdOf(newest)],
      collectionId: null,
    });
    await placeVideo(newest, null);
    const awaited = waitingFor(team);
    showToast({
      message: `Took ${quoted(newest.value.title)} out of the collection.`,
      details: [
        ...describeEffects(preview, !awaited),
        ...(awaited && preview.effects.length > 0
          ? [`Until ${awaited}, nothing changes for recipients.`]
          : []),
      ],
      undo: () => putBack(item, collectionId),
    });
  }

  return (
    <li className="list-row">
      <Poster video={newest} />
      <div className="grow stack tight">
        <div>
          <h3 className="list-title clip">
            <a href={routeHash({ page: "video", id: newest.id })} dir="auto">
              {newest.value.title}
            </a>
          </h3>
          <p className="muted small">
            {[versions.length > 1 && `Version ${versions.length}`, describeMedia(newest.facts.media)]
              .filter(Boolean)
              .join(" · ")}
          </p>
        </div>
        <ReviewMarks videoId={newest.id} olderIds={versions.slice(0, -1).map(({ id }) => id)} />
        <TransferStatus video={newest} />
        {error}
      </div>
      <KeptMark video={newest} versions={versions} />
      {canEdit && (
        <MoreMenu label={`Actions for ${newest.value.title}`}>
          <MenuItem
            icon="up"
            disabled={!before}
            onSelect={() => before && run(() => swapItems(before, item))}
          >
            Move up
          </MenuItem>
          <MenuItem icon="down" disabled={!after} onSelect={() => after && run(() => swapItems(item, after))}>
            Move down
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon="close" onSelect={() => run(takeOut)}>
            Take out of the collection
          </MenuItem>
        </MoreMenu>
      )}
    </li>
  );
}

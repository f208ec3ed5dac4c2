import { canKeepOffline } from "@reelpass/client/kept/choices.ts";
import { readItems } from "@reelpass/client/store/collections.ts";
import { type Collection, isInTrash, isListed } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { formatCount } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useMemo, useState } from "react";
import { Button } from "../kit/button.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { LinkList } from "../links/link-list.tsx";
import { ShareDialog } from "../links/share-dialog.tsx";
import { KeepOfflineItem } from "../offline/keep-offline-item.tsx";
import { SearchButton } from "../search/search.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { AddVideosDialog } from "./add-videos-dialog.tsx";
import { DeleteCollectionDialog, RenameCollectionDialog } from "./collection-dialogs.tsx";
import { CollectionItemRow } from "./collection-item.tsx";
import { moveToTrash } from "./move-to-trash.ts";
import { NotListed } from "./not-listed.tsx";
import { useCollection } from "./use-collection.ts";
import { useCollectionFiles } from "./use-collection-files.tsx";
import "./list-page.css";

function OpenCollection({ collection }: { collection: Collection }) {
  const { id: collectionId, teamId, value, waiting } = collection;
  const workspace = useWorkspace();
  const isEnding = waiting.includes("removal");
  const canEdit = workspace.canEdit && !isEnding;
  const canKeep = canKeepOffline(workspace.session, workspace.team) && !isEnding;
  const hasTrash = serverSupports(workspace.session, "trash");
  const items = useLiveQuery(() => readItems(teamId, collectionId), [teamId, collectionId]);
  const targets = useMemo(() => [collection], [collection]);
  const [dialog, setDialog] = useState<"add" | "share" | "rename" | "delete">();
  const { run, error } = useAction();
  const uploads = useCollectionFiles(collection);
  const close = () => setDialog(undefined);

  async function trash(): Promise<void> {
    await moveToTrash(collection, []);
    location.assign(routeHash({ page: "videos" }));
  }

  return (
    <DropZone as="div" className="list-page of-collection" onFiles={canEdit ? uploads.addFiles : undefined}>
      <PageHeader title={value.title}>
        <SearchButton />
        {canEdit && (
          <Button className="primary" icon="link" onClick={() => setDialog("share")}>
            Share
          </Button>
        )}
        {(canEdit || canKeep) && (
          <MoreMenu label="Collection actions">
            {canKeep && <KeepOfflineItem kind="collection" row={collection} />}
            {canEdit && (
              <>
                <MenuItem icon="plus" onSelect={() => setDialog("add")}>
                  Add videos…
                </MenuItem>
                <MenuItem icon="edit" onSelect={() => setDialog("rename")}>
                  Rename…
                </MenuItem>
                <MenuSeparator />
                <MenuItem
                  icon="trash"
                  isDangerous
                  onSelect={() => (hasTrash ? run(trash) : setDialog("delete"))}
                >
                  {hasTrash ? "Move to trash" : "Delete…"}
                </MenuItem>
              </>
            )}
          </MoreMenu>
        )}
      </PageHeader>
      {error}
      {uploads.error}
      {uploads.question}
      {isEnding && <p className="notice">Deletion not in force yet: its links work until this syncs</p>}
      <section className="collection-links list-section">
        <h2 className="list-heading">Shared through</h2>
        <LinkList targets={targets} />
      </section>
      {!items && <progress aria-label="Loading" />}
      {items?.length === 0 && (
        <EmptyState
          icon="list"
          title="No videos yet"
          hint={
            canEdit
              ? "Add some, or drop files here. One link then shows them all."
              : "They appear here as your team adds them."
          }
        >
          {canEdit && (
            <Button icon="plus" onClick={() => setDialog("add")}>
              Add videos
            </Button>
          )}
        </EmptyState>
      )}
      {items && items.length > 0 && (
        <section className="list-section">
          <div className="row">
            <h2 className="list-heading grow">{formatCount(items.length, "video")}</h2>
            {canEdit && (
              <Button className="quiet" icon="plus" onClick={() => setDialog("add")}>
                Add videos
              </Button>
            )}
          </div>
          <ol className="plain-list list-card" aria-label="Videos">
            {items.map((item, index) => (
              <CollectionItemRow
                key={stackIdOf(item.newest)}
                collectionId={collectionId}
                item={item}
                before={items[index - 1]}
                after={items[index + 1]}
              />
            ))}
          </ol>
        </section>
      )}
      {dialog === "share" && <ShareDialog target={{ collectionId }} onClose={close} />}
      {dialog === "rename" && <RenameCollectionDialog collection={collection} onClose={close} />}
      {dialog === "delete" && <DeleteCollectionDialog collection={collection} onClose={close} />}
      {dialog === "add" && (
        <AddVideosDialog
          collection={collection}
          items={items ?? []}
          onFile={(file) => uploads.addFiles([file])}
          onClose={close}
        />
      )}
    </DropZone>
  );
}

export function CollectionPage({ collectionId }: { collectionId: string }) {
  const teamId = useWorkspace().team.id;
  const collection = useCollection(teamId, collectionId);
  if (collection === null) {
    return null;
  }
  return isListed(collection) ? (
    <OpenCollection collection={collection} />
  ) : (
    <NotListed noun="collection" isInTrash={isInTrash(collection)} />
  );
}

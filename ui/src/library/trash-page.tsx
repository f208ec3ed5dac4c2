import { isInTrash, isVideo } from "@reelpass/client/store/database.ts";
import { previewChange } from "@reelpass/client/store/sharing.ts";
import { readStack } from "@reelpass/client/store/stacks.ts";
import { purge, readTrash, restoreFromTrash, type TrashItem } from "@reelpass/client/store/trash.ts";
import { formatBytes, formatCount, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { DAY, TRASH_LIFETIME } from "@reelpass/shared/time";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { Checkbox } from "../kit/field.tsx";
import { MenuItem, MoreMenu } from "../kit/menu.tsx";
import { hideToast } from "../kit/toast.tsx";
import { useAction } from "../kit/use-action.tsx";
import { LinkEffects, usePreview } from "../links/link-effects.tsx";
import { SearchButton } from "../search/search.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { Poster, PosterImage } from "../workspace/poster.tsx";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import "./list-page.css";

const PAGE_SIZE = 100;

const sizeOf = (items: TrashItem[]) =>
  items.flatMap(({ versions }) => versions).reduce((sum, { facts }) => sum + (facts.media?.size ?? 0), 0);

/** Labels the checkbox that also reopens an item's links and puts it back in its collection. */
function describeReopening(
  { target }: TrashItem,
  { state, collections }: Awaited<ReturnType<typeof previewChange>>,
) {
  const count = [...state.links.values()].filter(({ closedBy }) => closedBy === target.value.trashId).length;
  const collection = isVideo(target) && collections.get(target.value.trashedFrom ?? "");
  const words = [
    count > 0 && `reopen its ${count === 1 ? "link" : formatCount(count, "link")}`,
    collection && !isInTrash(collection) && `put it back in ${quoted(collection.value.title)}`,
  ].filter(Boolean);
  return words.length > 0 ? `Also ${words.join(", and ")}` : undefined;
}

function RestoreDialog({ item, onClose }: { item: TrashItem; onClose(): void }) {
  const { teamId, id, value } = item.target;
  const [reopenLinks, setReopenLinks] = useState(false);
  const preview = usePreview(teamId, { type: "restore", id, reopenLinks: true });
  const reopening = preview && describeReopening(item, preview);
  return (
    <FormDialog
      title={`Restore ${quoted(value.title)}`}
      action="Restore"
      onSubmit={() => restoreFromTrash(teamId, id, reopenLinks)}
      onClose={onClose}
    >
      <p>It returns to the library{isVideo(item.target) && " with its comments"}.</p>
      {reopening && (
        <Checkbox checked={reopenLinks} onToggle={setReopenLinks}>
          {reopening}
        </Checkbox>
      )}
      <LinkEffects teamId={teamId} change={{ type: "restore", id, reopenLinks }} />
    </FormDialog>
  );
}

function TrashRow({ item, onRestore, onDelete }: { item: TrashItem; onRestore(): void; onDelete(): void }) {
  const { canEdit, team } = useWorkspace();
  const { target, versions, purgeAt } = item;
  const hasOthers = useLiveQuery(
    async () => isVideo(target) && (await readStack(team.id, stackIdOf(target))).length > 0,
    [target],
  );
  const daysLeft = Math.min(Math.ceil((purgeAt - useServerNow()) / DAY), TRASH_LIFETIME / DAY);
  const details = [
    !isVideo(target) && "Collection",
    versions.length > 1 ? `${versions.length} versions` : hasOthers && "One version",
    sizeOf([item]) > 0 && formatBytes(sizeOf([item])),
    daysLeft > 0 ? `${formatCount(daysLeft, "day")} left` : "About to be deleted",
  ];
  return (
    <li className="list-row">
      {isVideo(target) ? <Poster video={target} /> : <PosterImage icon="list" />}
      <div className="grow">
        <h2 className="list-title clip" dir="auto">
          {target.value.title}
        </h2>
        <p className="muted small">{details.filter(Boolean).join(" · ")}</p>
        {target.waiting.includes("trash") && waitingFor(team) && (
          <p className="list-warning small">Its links work until {waitingFor(team)}</p>
        )}
      </div>
      {canEdit && (
        <div className="list-actions">
          <Button icon="undo" onClick={({ detail }) => detail < 2 && onRestore()}>
            Restore
          </Button>
          <MoreMenu label={`Actions for ${target.value.title}`}>
            <MenuItem icon="trash" isDangerous onSelect={onDelete}>
              Delete for good…
            </MenuItem>
          </MoreMenu>
        </div>
      )}
    </li>
  );
}

export function TrashPage() {
  const { team, canEdit } = useWorkspace();
  const items = useLiveQuery(() => readTrash(team.id), [team.id]);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [restoring, setRestoring] = useState<TrashItem>();
  const [deleting, setDeleting] = useState<TrashItem[]>();
  const { run, error } = useAction();

  /** Restores an item. Asks first only if the answer affects what someone outside the team sees. */
  async function restore(item: TrashItem): Promise<void> {
    const { id } = item.target;
    const preview = await previewChange(team.id, { type: "restore", id, reopenLinks: true });
    hideToast();
    await (preview.effects.length > 0 || describeReopening(item, preview)
      ? setRestoring(item)
      : restoreFromTrash(team.id, id, false));
  }

  if (!items) {
    return <progress aria-label="Loading" />;
  }
  const [only, second] = deleting ?? [];
  return (
    <div className="list-page">
      <PageHeader title="Trash">
        <SearchButton />
        {canEdit && items.length > 0 && <Button onClick={() => setDeleting(items)}>Empty the trash…</Button>}
      </PageHeader>
      {items.length > 0 && (
        <p className="muted">
          Kept for {TRASH_LIFETIME / DAY} days, with links closed.{" "}
          {sizeOf(items) > 0 && `It takes ${formatBytes(sizeOf(items))} of your team's storage.`}
        </p>
      )}
      {error}
      {items.length === 0 ? (
        <EmptyState
          icon="trash"
          title="The trash is empty"
          hint={`Videos and collections that you move here can be restored for ${TRASH_LIFETIME / DAY} days.`}
        >
          <a className="button" href={routeHash({ page: "videos" })}>
            See all videos
          </a>
        </EmptyState>
      ) : (
        <ul className="plain-list list-card" aria-label="Trash">
          {items.slice(0, limit).map((item) => (
            <TrashRow
              key={item.target.id}
              item={item}
              onRestore={() => run(() => restore(item))}
              onDelete={() => setDeleting([item])}
            />
          ))}
        </ul>
      )}
      {items.length > limit && (
        <Button className="list-more" onClick={() => setLimit(limit + PAGE_SIZE)}>
          Show more
        </Button>
      )}
      {restoring && <RestoreDialog item={restoring} onClose={() => setRestoring(undefined)} />}
      {deleting && only && (
        <FormDialog
          title={second ? "Empty the trash?" : `Delete ${quoted(only.target.value.title)} for good?`}
          action={second ? `Delete ${formatCount(deleting.length, "item")}` : "Delete"}
          isDangerous
          onSubmit={() => purge(team.id, deleting).then(() => hideToast())}
          onClose={() => setDeleting(undefined)}
        >
          <p>
            {second || isVideo(only.target)
              ? "The files and comments are deleted for everyone, and so are links that have nothing else to show."
              : "Its links are deleted. Its videos stay in the library."}{" "}
            This cannot be undone.
          </p>
        </FormDialog>
      )}
    </div>
  );
}

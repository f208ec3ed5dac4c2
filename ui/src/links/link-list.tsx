import { type Collection, isVideo, type Link, type Video } from "@reelpass/client/store/database.ts";
import { shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { readLinks } from "@reelpass/client/store/sharing.ts";
import { readStack } from "@reelpass/client/store/stacks.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { LinkActions } from "./link-actions.tsx";
import { LinkForm } from "./link-form.tsx";
import { LinkSummary } from "./link-summary.tsx";
import { formFor } from "./target-form.ts";

function LinkItem({ link, form }: { link: Link; form: ReturnType<typeof formFor> }) {
  const [mode, setMode] = useState<"shown" | "editing" | "deleting">("shown");
  const { run, error } = useAction();
  const shareLinks = shareLinksOf(link.teamId);
  const close = () => setMode("shown");
  return (
    <li className="stack">
      <div className="row">
        <LinkSummary link={link} />
        <LinkActions link={link} onEdit={() => setMode("editing")} onDelete={() => setMode("deleting")} />
      </div>
      {mode === "editing" && (
        <LinkForm
          {...form}
          link={link}
          action="Save"
          onSubmit={(input) => shareLinks.update({ linkId: link.id, ...input }).then(close)}
          onCancel={close}
        />
      )}
      {mode === "deleting" && (
        <div className="row" role="alert">
          <p className="grow">Delete it for everyone who has it?</p>
          <Button onClick={close}>Keep</Button>
          <Button
            className="danger"
            onClick={() => run(() => shareLinks.remove({ linkId: link.id }).then(close))}
          >
            Delete
          </Button>
        </div>
      )}
      {error}
    </li>
  );
}

const MAX_SHOWN = 20;

/** The newest links to some videos or a collection. */
export function LinkList({
  targets,
  onSeeRest = () => location.assign(routeHash({ page: "links" })),
}: {
  targets: (Video | Collection)[];
  onSeeRest?(): void;
}) {
  const links = useLiveQuery(
    async () => {
      const lists = targets.map(async (target) => {
        const form = formFor(
          target,
          isVideo(target) ? await readStack(target.teamId, stackIdOf(target)) : [],
        );
        return (await readLinks(target.teamId, target.id, MAX_SHOWN + 1)).map((link) => ({ link, form }));
      });
      return (await Promise.all(lists)).flat();
    },
    [targets],
    [],
  );
  if (links.length === 0) {
    return null;
  }
  return (
    <>
      <ul className="plain-list link-list" aria-label="Links">
        {links.slice(0, MAX_SHOWN).map(({ link, form }) => (
          <LinkItem key={link.id} link={link} form={form} />
        ))}
      </ul>
      {links.length > MAX_SHOWN && <Button onClick={onSeeRest}>See the rest in the library</Button>}
    </>
  );
}

import { useAction } from "@reelpass/ui/use-action.tsx";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import type { Link, Video } from "../../store/database.ts";
import { readLinks, shareLinksOf } from "../../store/share-links.ts";
import { LinkActions } from "../links/link-actions.tsx";
import { LinkForm } from "../links/link-form.tsx";
import { LinkSummary } from "../links/link-summary.tsx";
import { openLibrary } from "./open-library.ts";

const MOST_SHOWN = 20;

function LinkItem({ link, isEmbed }: { link: Link; isEmbed: boolean }) {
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
          link={link.value}
          isEmbed={isEmbed}
          action="Save"
          onSubmit={(input) => shareLinks.update({ linkId: link.id, ...input }).then(close)}
          onCancel={close}
        />
      )}
      {mode === "deleting" && (
        <div className="row" role="alert">
          <p className="grow">Delete it for everyone who has it?</p>
          <button type="button" onClick={close}>
            Keep
          </button>
          <button
            type="button"
            className="danger"
            onClick={() => run(() => shareLinks.remove({ linkId: link.id }).then(close))}
          >
            Delete
          </button>
        </div>
      )}
      {error}
    </li>
  );
}

export function LinkList({ copies }: { copies: Video[] }) {
  const links = useLiveQuery(
    async () =>
      (await Promise.all(copies.map(({ teamId, id }) => readLinks(teamId, id, MOST_SHOWN + 1)))).flat(),
    [copies],
    [],
  );
  if (links.length === 0) {
    return null;
  }
  return (
    <>
      <ul className="plain-list popup-links" aria-label="Links">
        {links.slice(0, MOST_SHOWN).map((link) => (
          <LinkItem key={link.id} link={link} isEmbed={copies[0]?.value.source.kind === "embed"} />
        ))}
      </ul>
      {links.length > MOST_SHOWN && (
        <button type="button" onClick={() => openLibrary()}>
          See the rest in the library
        </button>
      )}
    </>
  );
}

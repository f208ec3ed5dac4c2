import { addToCollection } from "@reelpass/client/store/collections.ts";
import type { Collection, Link } from "@reelpass/client/store/database.ts";
import { serverNow } from "@reelpass/client/store/session.ts";
import { readLinks } from "@reelpass/client/store/sharing.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { formatCount, isolated, quoted } from "@reelpass/shared/format";
import { isExpired } from "@reelpass/shared/time";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { useAction } from "../kit/use-action.tsx";
import { describeLinks } from "../links/describe-effects.ts";
import { isClosed, nameOfLink } from "../links/link-state.ts";

/** Uploads files into a collection. If that shows them to anyone outside the team, asks first. */
export function useCollectionFiles({ id, teamId, value }: Collection) {
  const [asked, setAsked] = useState<{ files: File[]; links: Link[] }>();
  const { run, error } = useAction();

  async function upload(files: File[]): Promise<void> {
    for (const shareable of await Promise.all(files.map(toShareable))) {
      await addToCollection(teamId, id, shareable);
    }
  }

  function addFiles(files: File[]): void {
    void run(async () => {
      const now = await serverNow();
      const links = (await readLinks(teamId, id)).filter(
        (link) => !isClosed(link) && !isExpired(link.value, now),
      );
      await (files.length > 0 && links.length > 0 ? setAsked({ files, links }) : upload(files));
    });
  }

  const question = asked && (
    <FormDialog
      title={`Add ${formatCount(asked.files.length, "video")} to ${quoted(value.title)}?`}
      action="Add"
      onSubmit={() => upload(asked.files)}
      onClose={() => setAsked(undefined)}
    >
      <p className="notice">
        {describeLinks(
          asked.links.map((link) => isolated(nameOfLink(link))),
          `will show ${asked.files.length > 1 ? "them" : "it"}`,
        )}
      </p>
    </FormDialog>
  );
  return { addFiles, question, error };
}

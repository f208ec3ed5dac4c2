import type { Link } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { quoted } from "@reelpass/shared/format";
import type { NewLinkInput } from "@reelpass/shared/link-input";
import { LinkForm } from "@reelpass/ui/links/link-form.tsx";
import { nameOfLink } from "@reelpass/ui/links/link-state.ts";
import { useLinkStart } from "@reelpass/ui/links/use-link-start.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useState } from "react";
import { guardsOf } from "./existing-links.ts";
import { draftLike, inputFromDraft } from "./link-like.ts";

interface NewLinkFormProps {
  /** The link whose protection the new one starts from. */
  like: Link | undefined;
  isEmbed: boolean;
  onSubmit(input: NewLinkInput): Promise<unknown>;
  onCancel(): void;
}

export function NewLinkForm({ like, isEmbed, onSubmit, onCancel }: NewLinkFormProps) {
  const canReuse = serverSupports(useWorkspace().session, "protectLike");
  const { options } = useLinkStart();
  // The form reads its link once, so a later sync must not change what its changes are applied to.
  const [model] = useState(like);
  const draft =
    model && draftLike(model, { ...options, allowDownload: options.allowDownload && !isEmbed }, canReuse);
  return (
    <>
      {model && (
        <p className="small">
          {model.value.password && !canReuse
            ? `${quoted(nameOfLink(model))} has a password, which this server is too old to reuse. Type one for the new link.`
            : `The new link starts with the same ${guardsOf(model)} as ${quoted(nameOfLink(model))}. That link stays as it is.`}
        </p>
      )}
      <LinkForm
        link={draft}
        isDraft
        mustComply
        isEmbed={isEmbed}
        action="Create link"
        onSubmit={(changes) => onSubmit(draft ? inputFromDraft(draft, changes) : changes)}
        onCancel={onCancel}
      />
    </>
  );
}

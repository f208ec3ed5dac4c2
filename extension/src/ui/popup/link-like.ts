// A new link that starts from another's protection. The form edits a draft, and reports only what was changed.

import type { Link } from "@reelpass/client/store/database.ts";
import type { LinkInput, NewLinkInput } from "@reelpass/shared/link-input";
import type { LinkDefaults } from "@reelpass/shared/link-policy";

type Defaults = Pick<LinkDefaults, "allowDownload" | "comments" | "versions">;

/** Returns a link with the team's defaults and the model's protection. Its expiry is past, so the form picks one. */
export function draftLike(model: Link, defaults: Defaults, keepsPassword: boolean): Link {
  const { videoId, token, createdAt, password, audience, watermark, earlierComments } = model.value;
  const { allowDownload, comments, versions } = defaults;
  return {
    ...model,
    facts: {},
    value: {
      ...{ videoId, token, createdAt, expiresAt: 1, password: keepsPassword ? password : null },
      ...{ audience, watermark, earlierComments, allowDownload },
      ...(comments !== "on" && { comments }),
      ...(versions === "all" && { versions }),
    },
  };
}

/** Returns the input that creates the draft, with the form's changes. */
export function inputFromDraft({ id, value }: Link, changes: LinkInput): NewLinkInput {
  const { audience, watermark, earlierComments, allowDownload, comments, versions } = value;
  return {
    ...{ audience, watermark, earlierComments, allowDownload, comments, versions },
    ...Object.fromEntries(Object.entries(changes).filter(([, changed]) => changed !== undefined)),
    // No device can read a password, so the new link refers to the old one for it.
    ...(value.password && changes.password === undefined && { protectLike: id }),
  };
}

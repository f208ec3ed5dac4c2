import type { Link } from "@reelpass/client/store/database.ts";
import { serverNow } from "@reelpass/client/store/session.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { DAY, isExpired } from "@reelpass/shared/time";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Field, Select } from "../kit/field.tsx";
import { formatInstant, toLocalField } from "../workspace/format-instant.ts";
import { useServerNow } from "../workspace/workspace.ts";
import { nameVideos } from "./describe-effects.ts";
import { describeAudience } from "./describe-link.ts";
import { reopenLink } from "./end-and-reopen.ts";
import { usePreview } from "./link-effects.tsx";
import { isClosed, nameOfLink } from "./link-state.ts";

const DAY_CHOICES = [1, 7, 30];

type Until = number | "keep" | "date" | "never";

/** Names what the link would show if it were open now, which may be newer than what it showed last. */
function WillShow({ link: { teamId, id, value } }: { link: Link }) {
  // Choosing the versions that it has changes nothing, and reads all that it can show.
  const preview = usePreview(teamId, {
    type: "chooseVersions",
    linkId: id,
    versions: value.versions ?? "latest",
  });
  const state = preview?.state.links.get(id);
  if (!preview || !state) {
    return null;
  }
  const shown = preview.state.shownBy({ ...state, closedBy: null, isInactive: false });
  return (
    <p className="notice">
      It will show {shown.length > 0 ? nameVideos(preview, shown) : "no video yet"} to{" "}
      {describeAudience(value)}.
    </p>
  );
}

export function ReopenDialog({ link, onClose }: { link: Link; onClose(): void }) {
  const now = useServerNow();
  const { expiresAt } = link.value;
  const [canKeep] = useState(!isExpired(link.value, now));
  const [until, setUntil] = useState<Until>(canKeep ? "keep" : 7);
  const options: [Until, string][] = [
    ...DAY_CHOICES.map((days): [Until, string] => [days, `${formatCount(days, "day")} from now`]),
    ["date", "A date and time…"],
    ["never", "No end date"],
  ];
  if (canKeep) {
    options.unshift(["keep", `${expiresAt === null ? "No end date" : formatInstant(expiresAt)} (as before)`]);
  }

  async function reopen(field: (name: string) => string): Promise<void> {
    const start = await serverNow();
    const end =
      typeof until === "number"
        ? start + until * DAY
        : { keep: expiresAt, never: null, date: new Date(field("date")).getTime() }[until];
    if (end !== null && !(end > start)) {
      throw new Error("Pick a date and time in the future.");
    }
    await reopenLink(link, end === null ? null : Math.round(end));
  }

  return (
    <FormDialog
      title={`Reopen ${quoted(nameOfLink(link))}?`}
      action="Reopen"
      onSubmit={reopen}
      onClose={onClose}
    >
      <p>
        {isClosed(link) && "It closed when what it showed was deleted or moved to the trash. "}
        The same address works again, and its comments are still there.
      </p>
      <WillShow link={link} />
      {/* biome-ignore lint/a11y/noLabelWithoutControl: Select renders the control */}
      <label className="field">
        Open until
        <Select options={options} value={until} onPick={setUntil} />
      </label>
      {until === "date" && (
        <Field
          label={`Date and time (${Intl.DateTimeFormat().resolvedOptions().timeZone})`}
          name="date"
          type="datetime-local"
          defaultValue={toLocalField(now + DAY)}
          required
        />
      )}
    </FormDialog>
  );
}

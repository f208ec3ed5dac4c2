import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import { formatCount } from "@reelpass/shared/format";
import {
  DEFAULT_EVENT_TYPES,
  type Delivery,
  EVENT_TYPES,
  type EventType,
  type WebhookSummary,
} from "@reelpass/shared/webhooks";
import { useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { Dialog, DialogButton, FormDialog } from "../kit/dialog.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { selectAll } from "../links/copy-link.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { Outcome } from "./settings-form.tsx";
import { SettingsRow, SettingsRows, SettingsSection } from "./settings-section.tsx";

const EVENT_NAMES: Record<EventType, string> = {
  "comment.created": "Comments",
  "comment.internal": "Team-only replies",
  "comment.assigned": "Assignments",
  "comment.resolved": "Comments resolved or reopened",
  "verdict.changed": "Verdicts",
  "link.viewed": "Views",
  "video.ready": "Videos that are ready",
  "video.failed": "Videos that fail",
  "version.added": "New versions",
  "link.locked": "Links that lock",
  "version.separated": "Versions of a deleted video",
  "video.expiring": "Retention warnings",
  "files.received": "Files from guests",
};

const TONES = { waiting: "warn", delivered: "good", failed: "bad" };

type WebhookPath = `/teams/${string}/webhooks/${string}`;

function Deliveries({ path, onClose }: { path: WebhookPath; onClose(): void }) {
  const { items, placeholder } = useServerList(`${path}/deliveries`);
  return (
    <Dialog title="Deliveries" onClose={onClose}>
      {placeholder || (items.length === 0 && <p className="muted">None in the last 7 days.</p>)}
      <ul className="settings-log plain-list" aria-label="Deliveries">
        {items.map(({ id, type, state, attempts, outcome, createdAt }) => (
          <li key={id}>
            {type} <span className={`tag ${TONES[state]}`}>{state}</span>
            <p className="muted small">
              {formatInstant(createdAt)} · {formatCount(attempts, "attempt")} · {outcome}
            </p>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

function Webhook({
  webhook: { url, events, format },
  path,
  onRemoved,
}: {
  webhook: WebhookSummary;
  path: WebhookPath;
  onRemoved(): void;
}) {
  const { run, isBusy, error } = useAction();
  const [tested, setTested] = useState<Delivery>();
  const [dialog, setDialog] = useState<"deliveries" | "remove">();
  const close = () => setDialog(undefined);
  const topics =
    events?.map((type) => EVENT_NAMES[type]).join(", ") ??
    "Everything but team-only replies, resolved comments and received files";
  const answer = tested && !isBusy && (tested.outcome ?? "It is waiting behind other deliveries.");
  const isDelivered = tested?.state === "delivered";
  return (
    <SettingsRow
      title={url}
      detail={format === "slack" ? `${topics}, for Slack` : topics}
      outcome={
        <>
          {error}
          {answer && !isDelivered && <Alert className="error">{answer}</Alert>}
          <Outcome>{isBusy ? "Sending…" : isDelivered && answer}</Outcome>
        </>
      }
    >
      <MoreMenu label={`Actions for ${url}`}>
        <MenuItem
          disabled={isBusy}
          onSelect={() => run(async () => setTested(await askServer("POST", `${path}/test`)))}
        >
          Send test
        </MenuItem>
        <MenuItem onSelect={() => setDialog("deliveries")}>Deliveries</MenuItem>
        <MenuSeparator />
        <MenuItem isDangerous onSelect={() => setDialog("remove")}>
          Remove…
        </MenuItem>
      </MoreMenu>
      {dialog === "deliveries" && <Deliveries path={path} onClose={close} />}
      {dialog === "remove" && (
        <FormDialog
          title="Remove this webhook?"
          action="Remove"
          isDangerous
          onSubmit={() => askServer("DELETE", path).then(onRemoved)}
          onClose={close}
        >
          <p>What has not been delivered yet is dropped.</p>
        </FormDialog>
      )}
    </SettingsRow>
  );
}

export function Webhooks() {
  const { team, session } = useWorkspace();
  const path = `/teams/${team.id}/webhooks` as const;
  const offered = EVENT_TYPES.filter(
    (type) =>
      (serverSupports(session, "assignments") || !["comment.internal", "comment.assigned"].includes(type)) &&
      (serverSupports(session, "earlierComments") || type !== "comment.resolved") &&
      (serverSupports(session, "received") || type !== "files.received"),
  );
  const defaults = offered.filter((type) => DEFAULT_EVENT_TYPES.includes(type));
  const { items, placeholder, reload } = useServerList(path);
  const [secret, setSecret] = useState<string>();

  async function add(field: (name: string) => string): Promise<void> {
    const events = offered.filter((type) => field(type));
    const input = {
      url: field("url"),
      format: field("format") as WebhookSummary["format"],
      events: events.join() === defaults.join() ? null : events,
    };
    const created = await askServer("POST", path, input);
    setSecret(input.format === "slack" ? undefined : created.secret);
    await reload();
  }

  return (
    <SettingsSection
      title="Webhooks"
      hint="Tell Slack, or a program of your own, what happens to the team's videos."
      action={
        <DialogButton label="Add a webhook" title="Add a webhook" action="Add" onSubmit={add}>
          <Field label="Address" name="url" type="url" placeholder="https://" required />
          <label className="field">
            Format
            <select name="format">
              <option value="standard">Signed JSON</option>
              <option value="slack">Slack message</option>
            </select>
          </label>
          {offered.map((type) => (
            <Checkbox key={type} name={type} defaultChecked={defaults.includes(type)}>
              {EVENT_NAMES[type]}
            </Checkbox>
          ))}
        </DialogButton>
      }
    >
      {placeholder}
      <SettingsRows label="Webhooks">
        {items.map((webhook) => (
          <Webhook key={webhook.id} webhook={webhook} path={`${path}/${webhook.id}`} onRemoved={reload} />
        ))}
      </SettingsRows>
      {secret && (
        <Field
          key={secret}
          ref={selectAll}
          label="Its signing secret, shown only this once"
          value={secret}
          readOnly
        />
      )}
    </SettingsSection>
  );
}

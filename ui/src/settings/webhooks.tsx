import { askServer } from "@reelpass/client/store/session.ts";
import { formatCount } from "@reelpass/shared/format";
import { type Delivery, EVENT_TYPES, type EventType, type WebhookSummary } from "@reelpass/shared/webhooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog, DialogButton } from "../kit/dialog.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { selectAll } from "../links/copy-link.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

const EVENT_NAMES: Record<EventType, string> = {
  "comment.created": "Comments",
  "verdict.changed": "Verdicts",
  "link.viewed": "Views",
  "video.ready": "Videos that are ready",
  "video.failed": "Videos that fail",
  "version.added": "New versions",
  "link.locked": "Links that lock",
  "version.separated": "Versions of a deleted video",
  "video.expiring": "Retention warnings",
};

const TONES = { waiting: "warn", delivered: "good", failed: "bad" };

type WebhookPath = `/teams/${string}/webhooks/${string}`;

function Deliveries({ path, onClose }: { path: WebhookPath; onClose(): void }) {
  const { items, placeholder } = useServerList(`${path}/deliveries`);
  return (
    <Dialog title="Deliveries" onClose={onClose}>
      {placeholder || (items.length === 0 && <p className="muted">None in the last 7 days.</p>)}
      <ul className="plain-list divided" aria-label="Deliveries">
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
  const [showsLog, setShowsLog] = useState(false);
  return (
    <li className="stack tight">
      <p className="clip">{url}</p>
      <p className="muted small">
        {events?.map((type) => EVENT_NAMES[type]).join(", ") ?? "Everything"}
        {format === "slack" && ", for Slack"}
      </p>
      <div className="row wrap">
        <Button
          disabled={isBusy}
          onClick={() => run(async () => setTested(await askServer("POST", `${path}/test`)))}
        >
          {isBusy ? "Sending…" : "Send test"}
        </Button>
        <Button onClick={() => setShowsLog(true)}>Deliveries</Button>
        <DialogButton
          label="Remove"
          title="Remove this webhook?"
          action="Remove"
          isDangerous
          onSubmit={() => askServer("DELETE", path).then(onRemoved)}
        >
          <p>What has not been delivered yet is dropped.</p>
        </DialogButton>
      </div>
      {error}
      {tested && !isBusy && (
        <p className={tested.state === "delivered" ? "copied" : "error"} role="status">
          {tested.outcome ?? "It is waiting behind other deliveries."}
        </p>
      )}
      {showsLog && <Deliveries path={path} onClose={() => setShowsLog(false)} />}
    </li>
  );
}

export function Webhooks() {
  const path = `/teams/${useWorkspace().team.id}/webhooks` as const;
  const { items, placeholder, reload } = useServerList(path);
  const [secret, setSecret] = useState<string>();

  async function add(field: (name: string) => string): Promise<void> {
    const events = EVENT_TYPES.filter((type) => field(type));
    const input = {
      url: field("url"),
      format: field("format") as WebhookSummary["format"],
      events: events.length === EVENT_TYPES.length ? null : events,
    };
    const created = await askServer("POST", path, input);
    setSecret(input.format === "slack" ? undefined : created.secret);
    await reload();
  }

  return (
    <section className="card stack">
      <h2>Webhooks</h2>
      <p className="muted">Tell Slack, or a program of your own, what happens to the team's videos.</p>
      {placeholder}
      <ul className="plain-list divided" aria-label="Webhooks">
        {items.map((webhook) => (
          <Webhook key={webhook.id} webhook={webhook} path={`${path}/${webhook.id}`} onRemoved={reload} />
        ))}
      </ul>
      {secret && (
        <Field
          key={secret}
          ref={selectAll}
          label="Its signing secret, shown only this once"
          value={secret}
          readOnly
        />
      )}
      <div className="row">
        <DialogButton label="Add a webhook" title="Add a webhook" action="Add" onSubmit={add}>
          <Field label="Address" name="url" type="url" placeholder="https://" required />
          <label className="field">
            Format
            <select name="format">
              <option value="standard">Signed JSON</option>
              <option value="slack">Slack message</option>
            </select>
          </label>
          {EVENT_TYPES.map((type) => (
            <Checkbox key={type} name={type} defaultChecked>
              {EVENT_NAMES[type]}
            </Checkbox>
          ))}
        </DialogButton>
      </div>
    </section>
  );
}

import { sendToServer } from "@reelpass/client/store/session.ts";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { saveFile } from "../save-file.ts";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { SettingsSection } from "./settings-section.tsx";

const ACTIONS: Record<string, string> = {
  "link.created": "made the link",
  "link.changed": "changed the link",
  "link.removed": "deleted the link",
  "video.removed": "deleted a video",
  "member.created": "joined",
  "member.changed": "changed the role of",
  "member.removed": "removed",
  "invite.created": "made an invite",
  "invite.removed": "withdrew an invite",
  "webhook.created": "added a webhook",
  "webhook.removed": "removed a webhook",
  "token.created": "made a token",
  "token.removed": "revoked a token",
  "password.changed": "set a new password for",
  "password.removed": "removed the password of",
  "team.changed": "changed the team",
};

function Entries({ path, cursor = "" }: { path: `/teams/${string}/audit`; cursor?: string }) {
  const { value: page, placeholder } = useServerValue(`${path}?cursor=${cursor}`);
  const [showsMore, setShowsMore] = useState(false);
  return (
    <>
      {placeholder && <li>{placeholder}</li>}
      {page?.entries.map(({ at, action, actorName, subject, detail }, index) => (
        <li key={index}>
          <bdi>{actorName}</bdi> {ACTIONS[action] ?? action}{" "}
          <bdi>{action !== "member.created" && subject}</bdi>
          <p className="muted small">{[formatInstant(at), detail].filter(Boolean).join(" · ")}</p>
        </li>
      ))}
      {page?.nextCursor &&
        (showsMore ? (
          <Entries path={path} cursor={page.nextCursor} />
        ) : (
          <li>
            <Button onClick={() => setShowsMore(true)}>Show older</Button>
          </li>
        ))}
    </>
  );
}

export function AuditLog() {
  const path = `/teams/${useWorkspace().team.id}/audit` as const;
  const [isOpen, setIsOpen] = useState(false);
  const { run, error } = useAction();
  const save = async () =>
    saveFile("audit-log.csv", "text/csv", await (await sendToServer("GET", `${path}/export`)).blob());
  return (
    <SettingsSection
      title="Audit log"
      hint="Who changed links, members, passwords, tokens and webhooks."
      action={
        <div className="row">
          <Button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
            {isOpen ? "Hide the log" : "Show the log"}
          </Button>
          <Button onClick={() => run(save)}>Export CSV</Button>
        </div>
      }
    >
      {error}
      {isOpen && (
        <ol className="settings-rows settings-log plain-list" aria-label="Audit log">
          <Entries path={path} />
        </ol>
      )}
    </SettingsSection>
  );
}

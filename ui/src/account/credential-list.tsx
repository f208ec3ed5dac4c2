import type { Credentials } from "@reelpass/shared/api";
import { formatInstant } from "../workspace/format-instant.ts";
import "./account.css";

type Item = Credentials["devices"][number] & { teamName?: string };

/** Devices or tokens, under a sentence that says what happens to them. Nothing, if there are none. */
export function CredentialList({ title, items }: { title: string; items: Item[] }) {
  return (
    items.length > 0 && (
      <div className="stack tight">
        <p>{title}:</p>
        <ul className="credential-list" aria-label={title} tabIndex={items.length > 3 ? 0 : undefined}>
          {items.map(({ id, name, teamName, lastSeenAt }) => (
            <li key={id}>
              <bdi>{name}</bdi>
              {teamName && (
                <>
                  {" "}
                  in <bdi>{teamName}</bdi>
                </>
              )}
              <p className="muted small">Last used about {formatInstant(lastSeenAt)}</p>
            </li>
          ))}
        </ul>
      </div>
    )
  );
}

export function EndingCredentials({ devices, tokens }: Credentials) {
  return (
    <>
      <CredentialList title="These devices will be signed out" items={devices} />
      <CredentialList title="These tokens for scripts will be revoked" items={tokens} />
    </>
  );
}

import type { TeamMember } from "@reelpass/shared/team-members";
import { Fragment } from "react";
import { findMentions } from "./find-mentions.ts";
import "./mentions.css";

interface MarkedMentionsProps {
  text: string;
  mentioned: readonly TeamMember[];
  readerId?: string;
}

/** Marks the names of the mentioned members, and the reader's own more strongly. */
export function MarkedMentions({ text, mentioned, readerId }: MarkedMentionsProps) {
  const found = findMentions(text, mentioned);
  return (
    <>
      {found.map(({ start, end, userId }, index) => (
        <Fragment key={start}>
          {text.slice(found[index - 1]?.end ?? 0, start)}
          <bdi className={userId === readerId ? "mention own" : "mention"}>{text.slice(start, end)}</bdi>
        </Fragment>
      ))}
      {text.slice(found.at(-1)?.end ?? 0)}
    </>
  );
}

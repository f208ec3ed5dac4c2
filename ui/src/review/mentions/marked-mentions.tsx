import { Fragment, useContext } from "react";
import { ReviewContext } from "../review-context.ts";
import { findMentions } from "./find-mentions.ts";
import "./mentions.css";

/** Marks the names of the members in `mentions`, and the reader's own more strongly. */
export function MarkedMentions({ text, mentions }: { text: string; mentions: readonly string[] }) {
  const { members = [], userId: readerId } = useContext(ReviewContext) ?? {};
  const found = findMentions(
    text,
    members.filter(({ userId }) => mentions.includes(userId)),
  );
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

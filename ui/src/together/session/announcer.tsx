import { useEffect, useRef, useState } from "react";
import { describeSession, listNames } from "./describe-session.ts";
import { useJoined } from "./joined.ts";
import { namePeople, type Person } from "./name-people.ts";
import { sessionWords } from "./session-words.ts";

const without = (people: Person[], others: Person[]) =>
  people.filter(({ id }) => others.every((other) => other.id !== id));

/** Says who has come and gone. Those who were there on joining are not news. */
function describeArrivals(before: Person[], now: Person[]): string {
  const words = sessionWords();
  const [joined, left] = [without(now, before), without(before, now)];
  return [
    before.length > 0 && joined.length > 0 && words.joined(listNames(joined)),
    left.length > 0 && words.left(listNames(left)),
  ]
    .filter(Boolean)
    .join(". ");
}

/** Tells a screen reader what the session does, and who comes and goes. Buffering changes too often to be read out. */
export function Announcer() {
  const { view } = useJoined();
  const { participants } = view;
  const [arrivals, setArrivals] = useState("");
  const known = useRef<Person[]>([]);
  useEffect(() => {
    const people = namePeople(participants);
    const news = describeArrivals(known.current, people);
    known.current = people;
    setArrivals((before) => news || before);
  }, [participants]);
  return (
    <>
      <p aria-live="polite">{describeSession(view, namePeople(participants), true).text}</p>
      <p aria-live="polite">{arrivals}</p>
    </>
  );
}

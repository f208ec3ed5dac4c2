import { isolated } from "@reelpass/shared/format";
import { Avatar } from "../../kit/avatar.tsx";
import { Button } from "../../kit/button.tsx";
import { Popover } from "../../kit/popover.tsx";
import type { Person } from "./name-people.ts";
import { sessionWords } from "./session-words.ts";

const MAX_FACES = 4;

interface PeopleListProps {
  people: Person[];
  selfId: string | null;
  presenterId: string | null;
}

/** The first few faces and a count, which open the list of who is there and what each is doing. */
export function PeopleList({ people, selfId, presenterId }: PeopleListProps) {
  const words = sessionWords();
  const inOrder = [...people].sort(
    (one, other) => Number(other.id === presenterId) - Number(one.id === presenterId),
  );
  const trigger = (
    <Button className="quiet together-people" aria-label={`${words.people}: ${words.count(people.length)}`}>
      <span className="together-faces">
        {inOrder.slice(0, MAX_FACES).map(({ id, name }) => (
          <Avatar key={id} name={name} />
        ))}
      </span>
      {people.length}
    </Button>
  );
  return (
    <Popover trigger={trigger} label={words.people} align="end">
      <ul className="plain-list stack together-list">
        {inOrder.map(({ id, name, isAlone, isBuffering }) => (
          <li key={id} className="row">
            <Avatar name={name} />
            <span className="grow clip">{id === selfId ? words.you(isolated(name)) : <bdi>{name}</bdi>}</span>
            {id === presenterId && <span className="tag accent">{words.isPresenting}</span>}
            {isAlone && <span className="tag">{words.isAlone}</span>}
            {isBuffering && !isAlone && <span className="tag warn">{words.isBuffering}</span>}
          </li>
        ))}
      </ul>
    </Popover>
  );
}

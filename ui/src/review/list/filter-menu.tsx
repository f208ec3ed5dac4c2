import type { Thread } from "@reelpass/shared/comments";
import { threadLabeller } from "@reelpass/shared/thread-numbers";
import type { ReactNode } from "react";
import { Button } from "../../kit/button.tsx";
import { Menu, MenuChoices, MenuSeparator, MenuToggle } from "../../kit/menu.tsx";
import { ChoicePage, FirstPage, MenuPages } from "../../kit/menu-pages.tsx";
import { words } from "../../messages/words.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { RoundChoices } from "../rounds/round-choices.tsx";
import type { CommentFilter, PersonFilter } from "./comment-filter.ts";
import { linkChoices, mineFilter, personChoices } from "./filter-choices.ts";

const ANY = "any";
const keyOf = (person: PersonFilter | undefined) => (person ? `${person.role}:${person.id}` : ANY);
const stateNames = () => ({
  all: words.comments.all,
  open: words.comments.open,
  done: words.comments.allDone,
});

interface FilterMenuProps {
  threads: Thread<ShownComment>[];
  filter: CommentFilter;
  onFilter(filter: CommentFilter): void;
  /** Actions on the listed threads. */
  children?: ReactNode;
}

/** A component of its own, so that the choices are worked out only while the menu is open. */
function FilterItems({ threads, filter, onFilter }: FilterMenuProps) {
  const review = useReview();
  const { show, person, everyone, sort, byTime, newest } = words.comments;
  const { hasTime, hasPages } = review.clock.traits;
  const change = (changes: Partial<CommentFilter>) => onFilter({ ...filter, ...changes });
  const mine = mineFilter(review);
  const isMine = keyOf(filter.person) === keyOf(mine);
  const people = personChoices(threads, review);
  const links = review.isGuest ? [] : linkChoices(threads, threadLabeller(threads));
  return (
    <>
      <FirstPage>
        <div className="state-choices">
          <MenuChoices
            label={show}
            options={(["all", "open", "done"] as const).map((state) => [state, stateNames()[state]])}
            value={filter.state}
            onPick={(state) => change({ state })}
          />
        </div>
        <MenuSeparator />
        <MenuToggle
          icon="person"
          isOn={isMine}
          onToggle={(isOn) => change({ person: isOn ? mine : undefined })}
        >
          {mine.label}
        </MenuToggle>
      </FirstPage>
      {people.length > 1 && (
        <ChoicePage
          icon="people"
          label={person}
          options={[[ANY, everyone], ...people.map((each) => [keyOf(each), each.label] as const)]}
          value={keyOf(filter.person)}
          onPick={(key) => change({ person: people.find((each) => keyOf(each) === key) })}
        />
      )}
      {links.length > 1 && (
        <ChoicePage
          icon="link"
          label="Link"
          options={[[ANY, "Every link"], ...links.map(({ id, label }) => [`${id}`, label] as const)]}
          value={filter.link ? `${filter.link.id}` : ANY}
          onPick={(key) => change({ link: links.find(({ id }) => `${id}` === key) })}
        />
      )}
      <RoundChoices threads={threads} version={filter.version} place={filter.place} onChange={change} />
      <ChoicePage
        icon="sort"
        label={sort}
        options={[
          ["time", hasTime ? byTime : hasPages ? words.pages.byPage : words.pages.oldest],
          ["newest", newest],
        ]}
        value={filter.order ?? "time"}
        onPick={(order) => change({ order })}
      />
    </>
  );
}

/** The one menu that narrows and orders the list. */
export function FilterMenu({ children, ...props }: FilterMenuProps) {
  const { state, person, link, version, place } = props.filter;
  const isNarrowed = state !== "all" || person || link || version || place;
  const trigger = (
    <Button className={isNarrowed ? "quiet is-narrowed" : "quiet"} icon="filter">
      <span className="for-readers">{words.comments.show}: </span>
      {state === "all" && isNarrowed ? words.comments.filtered : stateNames()[state]}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuPages>
        <FilterItems {...props} />
        <FirstPage>{children}</FirstPage>
      </MenuPages>
    </Menu>
  );
}

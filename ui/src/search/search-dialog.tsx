import { formatCount, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { LIMITS } from "@reelpass/shared/limits";
import { searchWords } from "@reelpass/shared/search";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useId, useMemo, useState } from "react";
import { Dialog } from "../kit/dialog.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { Icon, type IconName } from "../kit/icon.tsx";
import { MarkedText } from "../kit/marked-text.tsx";
import { Poster } from "../workspace/poster.tsx";
import { find, type Result, SECTIONS, type Section } from "./find.ts";
import { placeResult } from "./place-result.ts";
import { useCaptionSearch } from "./use-caption-search.ts";
import { useSearchIndex } from "./use-search-index.ts";

const FIRST_RESULTS = 5;
const MORE_RESULTS = 20;

const ICONS: Record<Section, IconName> = {
  Videos: "film",
  Projects: "folder",
  Collections: "list",
  Links: "link",
  Comments: "comment",
  Captions: "captions",
};

/** A row of the list. Without a result, it shows more of its section. */
interface Option {
  id: string;
  section: Section;
  result?: Result;
}

function OptionContent({ option: { section, result: found }, words }: { option: Option; words: string[] }) {
  const placed = useLiveQuery(
    async () => (found && section === "Comments" ? placeResult(found) : undefined),
    [found?.key],
  );
  const result = found && (placed ?? found);
  if (!result) {
    return <span className="search-more muted small">Show more {section.toLowerCase()}</span>;
  }
  return (
    <>
      <span className="search-picture">
        {result.video ? <Poster video={result.video} /> : <Icon name={ICONS[section]} />}
      </span>
      <span className="grow">
        <span className="search-text">
          <bdi>
            <MarkedText text={result.text} words={words} isExcerpt={Boolean(result.moment)} />
          </bdi>
        </span>
        {result.detail && (
          <span className="search-detail muted small clip">
            <bdi>
              <MarkedText text={result.detail} words={words} />
            </bdi>
          </span>
        )}
      </span>
      {result.moment && <span className="tag">{result.moment}</span>}
    </>
  );
}

export function SearchDialog({ onClose }: { onClose(): void }) {
  const listId = useId();
  const [query, setQuery] = useState("");
  const [counts, setCounts] = useState<Partial<Record<Section, number>>>({});
  const [activeId, setActiveId] = useState<string>();
  const { team, comments, error, ...device } = useSearchIndex();
  const captions = useCaptionSearch(query, (counts.Captions ?? FIRST_RESULTS) + 1);
  const words = searchWords(query);

  const options = useMemo(
    () =>
      SECTIONS.flatMap((section): Option[] => {
        const count = counts[section] ?? FIRST_RESULTS;
        const found = team
          ? find({ team, comments, captions: captions.matches ?? [] }, query, section, count + 1)
          : [];
        // "Show more" has the id of the result that takes its place, which so becomes the active one.
        return found.map((result, index) => ({
          id: `${listId}-${section}-${result.key}`,
          section,
          result: index < count ? result : undefined,
        }));
      }),
    [team, comments, captions.matches, query, counts, listId],
  );
  const active = options.find(({ id }) => id === activeId) ?? options[0];
  const isLoading = device.isLoading || captions.isLoading;
  const resultCount = options.filter(({ result }) => result).length;

  useEffect(() => {
    document.getElementById(active?.id ?? "")?.scrollIntoView({ block: "nearest" });
  }, [active?.id]);

  function choose({ id, section, result }: Option): void {
    if (result) {
      onClose();
      void placeResult(result).then(({ route }) => location.assign(routeHash(route)));
    } else {
      setActiveId(id);
      setCounts({ ...counts, [section]: (counts[section] ?? FIRST_RESULTS) + MORE_RESULTS });
    }
  }

  function onKeyDown(event: React.KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!active || event.nativeEvent.isComposing || !(step || event.key === "Enter")) {
      return;
    }
    event.preventDefault();
    if (step) {
      setActiveId(options.at((options.indexOf(active) + step) % options.length)?.id);
    } else {
      choose(active);
    }
  }

  return (
    <Dialog title="Search" isWide onClose={onClose}>
      <div className="search-box row">
        <Icon name="search" />
        <input
          className="grow"
          role="combobox"
          aria-label="Search"
          aria-autocomplete="list"
          aria-expanded={options.length > 0}
          aria-controls={listId}
          aria-activedescendant={active?.id}
          placeholder="Search, or paste a link"
          autoComplete="off"
          enterKeyHint="go"
          dir="auto"
          maxLength={LIMITS.title}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setCounts({});
            setActiveId(undefined);
          }}
          onKeyDown={onKeyDown}
        />
      </div>
      <div
        id={listId}
        className="search-results"
        role="listbox"
        aria-label="Results"
        tabIndex={-1}
        hidden={!active}
      >
        {SECTIONS.filter((name) => options.some(({ section }) => section === name)).map((name) => (
          // biome-ignore lint/a11y/useSemanticElements: a listbox's group is not a fieldset
          <div key={name} role="group" aria-label={name}>
            <p className="search-heading muted small" aria-hidden="true">
              {words.length === 0 ? "Newest videos" : name}
            </p>
            {options
              .filter(({ section }) => section === name)
              .map((option) => (
                // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the field keeps the focus
                <div
                  key={option.id}
                  id={option.id}
                  className="search-option row"
                  role="option"
                  aria-selected={option === active}
                  onMouseDown={(event) => event.preventDefault()}
                  onMouseMove={() => setActiveId(option.id)}
                  onClick={() => choose(option)}
                >
                  <OptionContent option={option} words={words} />
                </div>
              ))}
          </div>
        ))}
      </div>
      {!active && !isLoading && !error && (
        <EmptyState
          icon="search"
          title={words.length > 0 ? `Nothing found for ${quoted(query.trim())}` : "Nothing to search yet"}
          hint={
            words.length > 0
              ? "Try fewer words, or other ones. The trash is not searched."
              : "Upload a video first."
          }
        />
      )}
      <div className="search-foot row muted small">
        <p className="grow" role="status">
          {error
            ? `This device's library could not be read. ${error.message}`
            : (captions.missing ??
              (isLoading ? "Searching…" : words.length > 0 && `${formatCount(resultCount, "result")} shown`))}
        </p>
        <p className="search-keys" aria-hidden="true">
          <kbd>↑</kbd> <kbd>↓</kbd> to move <kbd>Enter</kbd> to open
        </p>
      </div>
    </Dialog>
  );
}

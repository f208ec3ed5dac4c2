import { ChoicePage } from "../../kit/menu-pages.tsx";
import { words } from "../../messages/words.ts";
import type { ShownComment } from "../context/review-context.ts";
import {
  earlierVersions,
  hasPlace,
  nameVersion,
  PLACE_FILTERS,
  type PlaceFilter,
  type VersionFilter,
} from "./round-filter.ts";

const ANY = "any";

interface RoundChoicesProps {
  threads: ShownComment[];
  version: VersionFilter | undefined;
  place: PlaceFilter | undefined;
  onChange(change: { version?: VersionFilter; place?: PlaceFilter }): void;
}

/** The filter menu's pages for earlier threads. Each is offered only where it would narrow something. */
export function RoundChoices({ threads, version, place, onChange }: RoundChoicesProps) {
  const { rounds } = words;
  const versions: VersionFilter[] = earlierVersions(threads);
  if (threads.some(({ earlier }) => !earlier)) {
    versions.unshift("this");
  }
  const places = PLACE_FILTERS.filter((each) => threads.some((thread) => hasPlace(thread, each)));
  return (
    <>
      {versions.length > 1 && (
        <ChoicePage<VersionFilter | typeof ANY>
          icon="stack"
          label={rounds.writtenOn}
          options={[[ANY, rounds.anyVersion], ...versions.map((each) => [each, nameVersion(each)] as const)]}
          value={version === undefined || version === "every" ? ANY : version}
          onPick={(picked) => onChange({ version: picked === ANY ? undefined : picked })}
        />
      )}
      {places.length > 0 && (
        <ChoicePage<PlaceFilter | typeof ANY>
          icon="film"
          label={rounds.sinceThen}
          options={[[ANY, rounds.anyState], ...places.map((each) => [each, rounds[each]] as const)]}
          value={place ?? ANY}
          onPick={(picked) => onChange({ place: picked === ANY ? undefined : picked })}
        />
      )}
    </>
  );
}

import type { ReactNode } from "react";
import { MenuItem, MenuSeparator, MoreMenu } from "../../kit/menu.tsx";
import { ChoicePage, FirstPage, MenuPages } from "../../kit/menu-pages.tsx";
import { useJoined } from "./joined.ts";
import type { Person } from "./name-people.ts";
import { sessionWords } from "./session-words.ts";

/** The session's rarer actions. Those that only a member gets are in English. */
export function SessionMenu({ people, children }: { people: Person[]; children?: ReactNode }) {
  const { session, view, close } = useJoined();
  const { mode, canManage, presenterId, selfId } = view;
  const words = sessionWords();
  const isOpen = view.connection === "open";
  const successors = people.filter(({ id }) => id !== presenterId && id !== selfId);
  return (
    <MoreMenu label={words.options}>
      <MenuPages>
        {isOpen && (mode === "presenting" || canManage) && successors.length > 0 && (
          <ChoicePage
            icon="person"
            label={words.handOver}
            options={successors.map(({ id, name }) => [id, <bdi key={id}>{name}</bdi>] as const)}
            value={undefined}
            onPick={session.handOver}
          />
        )}
        <FirstPage>
          {isOpen && canManage && mode !== "presenting" && (
            <MenuItem icon="play" onSelect={session.takeOver}>
              Take over
            </MenuItem>
          )}
          {mode === "following" && (
            <MenuItem icon="eye" onSelect={session.lookAround}>
              {words.lookAround}
            </MenuItem>
          )}
          {children}
          <MenuItem icon="signOut" onSelect={close}>
            {words.leave}
          </MenuItem>
          {isOpen && canManage && (
            <>
              <MenuSeparator />
              <MenuItem icon="close" isDangerous onSelect={session.end}>
                End for everyone
              </MenuItem>
            </>
          )}
        </FirstPage>
      </MenuPages>
    </MoreMenu>
  );
}

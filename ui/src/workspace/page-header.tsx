import { createContext, type ReactNode, useContext } from "react";

/** What the frame adds to the end of every page's header: on a phone, the account's menu. */
export const HeaderEnd = createContext<ReactNode>(null);

/** A library page's title, with its tools and its one primary action. */
export function PageHeader({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <header className="page-header row">
      <h1 className="grow clip" dir="auto">
        {title}
      </h1>
      {children}
      {useContext(HeaderEnd)}
    </header>
  );
}

import type { ReactNode } from "react";

/** A library page's title, with its tools and its one primary action. */
export function PageHeader({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <header className="page-header row">
      <h1 className="grow clip" dir="auto">
        {title}
      </h1>
      {children}
    </header>
  );
}

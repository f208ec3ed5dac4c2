import { Tabs as Radix } from "radix-ui";
import type { ReactNode } from "react";

interface TabsProps<Value> {
  label: string;
  tabs: readonly (readonly [value: Value, label: ReactNode])[];
  value: Value;
  onPick(value: NoInfer<Value>): void;
  /** Controls that share the row of tabs. */
  tools?: ReactNode;
  className?: string;
  /** The current tab's panel. It stays mounted when the tab changes. */
  children: ReactNode;
}

export function Tabs<Value extends string>(props: TabsProps<Value>) {
  const { label, tabs, value, onPick, tools, className, children } = props;
  return (
    <Radix.Root className={className} value={value} onValueChange={(picked) => onPick(picked as Value)}>
      <div className="tabs-bar row">
        <Radix.List className="tabs grow" aria-label={label}>
          {tabs.map(([tab, text]) => (
            <Radix.Trigger key={tab} className="quiet" value={tab}>
              {text}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {tools}
      </div>
      <Radix.Content className="tabs-panel" value={value} tabIndex={undefined}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

export function Field({ label, ...input }: { label: string } & React.ComponentProps<"input">) {
  return (
    <label className="field">
      {label}
      <input {...input} />
    </label>
  );
}

/** A required field for an account's password. `isNew` marks one that is being chosen. */
export function PasswordField({ isNew, ...field }: { label: string; name?: string; isNew?: boolean }) {
  const kind = isNew ? { autoComplete: "new-password", minLength: 8 } : { autoComplete: "current-password" };
  return <Field name="password" type="password" required {...kind} {...field} />;
}

type SelectProps<Value> = Omit<React.ComponentProps<"select">, "value" | "onChange"> & {
  options: (readonly [value: Value, label: string])[];
  value: Value | undefined;
  onPick(value: NoInfer<Value>): void;
};

/** A controlled `<select>` that reports the picked option's own value, so a number needs no parsing. */
export function Select<Value extends string | number>({ options, onPick, ...select }: SelectProps<Value>) {
  function pick({ target }: React.ChangeEvent<HTMLSelectElement>): void {
    const option = options[target.selectedIndex];
    if (option) {
      onPick(option[0]);
    }
  }
  return (
    <select {...select} onChange={pick}>
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

type CheckboxProps = Omit<React.ComponentProps<"input">, "onChange" | "onToggle"> & {
  onToggle?(isChecked: boolean): void;
};

export function Checkbox({ children, onToggle, ...input }: CheckboxProps) {
  return (
    <label className="checkbox row">
      <input type="checkbox" onChange={({ target }) => onToggle?.(target.checked)} {...input} />
      {children}
    </label>
  );
}

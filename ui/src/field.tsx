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

type CheckboxProps = Omit<React.ComponentProps<"input">, "onChange" | "onToggle"> & {
  onToggle?(isChecked: boolean): void;
};

export function Checkbox({ children, onToggle, ...input }: CheckboxProps) {
  return (
    <label className="row">
      <input type="checkbox" onChange={({ target }) => onToggle?.(target.checked)} {...input} />
      {children}
    </label>
  );
}

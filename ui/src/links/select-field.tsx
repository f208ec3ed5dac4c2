import { useId } from "react";
import { Select } from "../kit/field.tsx";

interface SelectFieldProps<Value> {
  label: string;
  options: (readonly [value: Value, label: string])[];
  value: Value;
  onPick(value: NoInfer<Value>): void;
}

export function SelectField<Value extends string>({ label, ...select }: SelectFieldProps<Value>) {
  const id = useId();
  return (
    <label className="field" htmlFor={id}>
      {label}
      <Select id={id} {...select} />
    </label>
  );
}

export function Field({ label, ...input }: { label: string } & React.ComponentProps<"input">) {
  return (
    <label className="field">
      {label}
      <input {...input} />
    </label>
  );
}

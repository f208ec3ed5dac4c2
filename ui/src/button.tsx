/** A button that submits its form only if it is given `type="submit"`, unlike HTML's own. */
export function Button(props: React.ComponentProps<"button">) {
  return <button type="button" {...props} />;
}

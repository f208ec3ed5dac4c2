/** White text on each of these has a contrast of at least 4.5. */
const COLOURS = ["#0f766e", "#b45309", "#6d28d9", "#be185d", "#1d4ed8", "#4d7c0f", "#b91c1c", "#0e7490"];

/** A person's initial, on a colour that follows from their name. It is decoration: show the name too. */
export function Avatar({ name }: { name: string }) {
  const letters = [...name.trim()];
  const sum = letters.reduce((total, letter) => total + (letter.codePointAt(0) ?? 0), 0);
  return (
    <span
      className="avatar"
      aria-hidden="true"
      data-initial={letters[0]?.toUpperCase()}
      style={{ background: COLOURS[sum % COLOURS.length] }}
    />
  );
}

// A NOTIFY payload must be under 8,000 bytes. The parts of a longer message are sent in one transaction, which
// PostgreSQL delivers whole, in order, and with nothing in between.

const PART_LENGTH = 7900;

const escapeUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Splits JSON into numbered payloads. They are ASCII, so that a character is one byte in any database's encoding. */
export function toParts(json: string): string[] {
  const ascii = json.replace(/[\u0080-\uffff]/g, escapeUnit);
  const count = Math.ceil(ascii.length / PART_LENGTH);
  return Array.from(
    { length: count },
    (_, index) => `${index + 1}/${count} ${ascii.slice(index * PART_LENGTH, (index + 1) * PART_LENGTH)}`,
  );
}

/** Returns a function that takes payloads, and delivers each message whose parts have all come. */
export function createPartJoiner(deliver: (json: string) => void): (part: string) => void {
  let parts: string[] = [];
  return (part) => {
    const [header = "", number, count] = /^(\d+)\/(\d+) /.exec(part) ?? [];
    if (number === "1") {
      parts = [];
    }
    if (Number(number) === parts.length + 1) {
      parts.push(part.slice(header.length));
      if (number === count) {
        deliver(parts.splice(0).join(""));
      }
    }
  };
}

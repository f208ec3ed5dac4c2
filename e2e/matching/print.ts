import type { Case } from "./cases.ts";
import type { Result } from "./run-case.ts";
import { hasOnlySmallOverlay, hasOtherChange, isUntouched, type Mark, tally } from "./score.ts";
import { fileRateOf, type Version } from "./version.ts";

/** Formats the scores of each kind of case, and of all, as a Markdown table. */
export function tableOf(results: Result[]): string {
  function row(kind: string, some: Result[]) {
    const marks = some.flatMap((result) => result.marks);
    const shares = [...Object.values(tally(marks)), tally(some.flatMap(({ baseline }) => baseline)).exact];
    const cells = shares.map(({ of, percent }) => (of ? `${Number(percent.toFixed(2))}%` : ""));
    return `| ${[kind, marks.length.toLocaleString("en"), ...cells].join(" | ")} |`;
  }
  const kinds = [...new Set(results.map(({ edit }) => edit.kind))];
  return [
    "| Case | Places | Exact | Adjacent | Unsure | Wrong | 1% overlays seen | Other changes seen | Untouched called changed | Exact if times are kept |",
    `${"|---".repeat(10)}|`,
    ...kinds.map((kind) =>
      row(
        kind,
        results.filter(({ edit }) => edit.kind === kind),
      ),
    ),
    row("All", results),
  ].join("\n");
}

function faultOf(each: Mark, index: number): string | undefined {
  const { verdict, state, frame, answer } = each;
  const offset = (to: number) => `offset ${to - index}`;
  if (verdict === "adjacent") {
    return "adjacent";
  }
  if (verdict !== "exact") {
    const right = answer.isCut ? "cut" : answer.frames.length > 2 ? "on its still" : offset(answer.frames[0]);
    return `${verdict}: ${frame === undefined ? state : offset(frame)}, but is ${right}`;
  }
  if (state === "changed") {
    return isUntouched(each) ? "untouched, but called changed" : undefined;
  }
  const isMissed = hasOnlySmallOverlay(each) || hasOtherChange(each);
  return isMissed ? `missed: ${answer.touches.map(({ look }) => look).join(", ")}` : undefined;
}

function describe(version: Version): string {
  const pieces = version.shots
    .flat()
    .map(({ reel, start, length }) => `${reel.name.split(" ")[0]}@${start}+${length}`);
  const touches = version.touches.map(({ look, start, end }) => `${look} ${start}-${end}`);
  const format = [
    `${fileRateOf(version).toFixed(2)} fps`,
    `sound ${version.sound}`,
    version.reframe,
    version.encoder,
  ];
  return [pieces.join(" "), ...touches, ...format].filter(Boolean).join("; ");
}

/** Lists what went wrong in a case, by ranges of the old version's frames. Empty if nothing did. */
export function failuresOf({ edit, marks, files }: { edit: Case; marks: Mark[]; files: string[] }): string[] {
  const ranges = new Map<string, number[][]>();
  for (const [index, fault] of marks.map(faultOf).entries()) {
    if (fault) {
      const list = ranges.get(fault) ?? [];
      const first = list.at(-1)?.[1] === index - 1 ? list.pop()[0] : index;
      ranges.set(fault, [...list, [first, index]]);
    }
  }
  const lines = [...ranges].map(
    ([fault, list]) => `  ${fault}: ${list.map((range) => range.join("-")).join(" ")}`,
  );
  const versions = [edit.before, edit.after].map(
    (version, index) => `  ${files[index]}: ${describe(version)}`,
  );
  return lines.length > 0 ? [edit.name, ...versions, ...lines] : [];
}

import { ChoiceMenu } from "../kit/menu.tsx";
import { words } from "../messages/words.ts";

interface SelectProps {
  label?: string;
  versions: { videoId: string; version: number }[];
  value: string;
  onChange(videoId: string): void;
}

export function VersionSelect({ label = words.versions.label, versions, value, onChange }: SelectProps) {
  const options = versions.map(({ videoId, version }) => [videoId, words.versions.name(version)] as const);
  const current = versions.find(({ videoId }) => videoId === value);
  return (
    <ChoiceMenu label={label} options={options} value={value} onPick={onChange}>
      {current && `v${current.version}`}
    </ChoiceMenu>
  );
}

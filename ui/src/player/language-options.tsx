import { languageName } from "@reelpass/shared/language";

export function LanguageOptions({ languages }: { languages: string[] }) {
  return languages.map((language) => (
    <option key={language} value={language}>
      {languageName(language)}
    </option>
  ));
}

import { askServer } from "@reelpass/client/store/session.ts";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import { languageName } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { useId, useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { COMMON_LANGUAGES, languageInFileName, toLanguage } from "./guess-language.ts";
import "../links/links.css";

const pathOf = (videoId: string, language: string) => `/videos/${videoId}/captions/${language}` as const;

function LanguageRow({ videoId, language }: { videoId: string; language: string }) {
  const [isAsking, setIsAsking] = useState(false);
  const { run, isBusy, error } = useAction();
  const name = languageName(language);
  return (
    <li>
      <div className="row">
        <span className="grow">{isAsking ? `Remove ${name}?` : name}</span>
        {isAsking && (
          <Button
            className="danger"
            disabled={isBusy}
            onClick={() => run(() => askServer("DELETE", pathOf(videoId, language)))}
          >
            Remove
          </Button>
        )}
        <Button
          className="quiet"
          aria-label={`${isAsking ? "Keep" : "Remove"} ${name}`}
          onClick={() => setIsAsking(!isAsking)}
        >
          {isAsking ? "Keep" : "Remove"}
        </Button>
      </div>
      {error}
    </li>
  );
}

function AddForm({ videoId, languages }: { videoId: string; languages: string[] }) {
  const [typed, setTyped] = useState("");
  const [status, setStatus] = useState("");
  const [warnings, setWarnings] = useState<string[]>();
  const { onSubmit, isBusy, error } = useAction();
  const listId = useId();
  const language = toLanguage(typed);

  function suggestLanguage({ target }: React.ChangeEvent<HTMLInputElement>): void {
    const named = languageInFileName(target.files?.[0]?.name ?? "");
    if (named) {
      setTyped(COMMON_LANGUAGES.includes(named) ? languageName(named) : named);
    }
  }

  async function add(_: unknown, form: HTMLFormElement): Promise<void> {
    setStatus("");
    setWarnings(undefined);
    const file = new FormData(form).get("file") as File;
    if (!language) {
      throw new Error("Pick a language from the list, or type its code, such as en or pt-BR.");
    }
    if (file.size > LIMITS.captionBytes) {
      throw new Error(`A caption file can be at most ${formatBytes(LIMITS.captionBytes)}.`);
    }
    // A file that was edited after it was picked can no longer be read, which fetch would blame on the server.
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Error("The file has changed or moved. Choose it again.");
    });
    const saved = await askServer("PUT", pathOf(videoId, language), new Blob([bytes]));
    form.reset();
    setTyped("");
    setStatus(`Added ${formatCount(saved.cueCount, "line")} in ${languageName(language)}.`);
    setWarnings(saved.warnings);
  }

  return (
    <form className="stack" onSubmit={onSubmit(add)}>
      <Field
        label="WebVTT, SRT or ASS file"
        name="file"
        type="file"
        accept=".vtt,.srt,.ass,.ssa,.txt"
        onChange={suggestLanguage}
        required
      />
      <Field
        label="Language"
        list={listId}
        placeholder="English, or a code such as pt-BR"
        autoComplete="off"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        required
      />
      <datalist id={listId}>
        {COMMON_LANGUAGES.map(languageName)
          .sort()
          .map((name) => (
            <option key={name} value={name} />
          ))}
      </datalist>
      {warnings && <Alert>{warnings.join(" ")}</Alert>}
      {error}
      <div className="row end">
        <p className="muted grow" role="status">
          {status}
        </p>
        <Button type="submit" className="primary" disabled={isBusy}>
          {language && languages.includes(language) ? "Replace" : "Add"}
        </Button>
      </div>
    </form>
  );
}

interface CaptionsDialogProps {
  videoId: string;
  /** Undefined until the server has answered. */
  languages: string[] | undefined;
  onClose(): void;
}

export function CaptionsDialog({ videoId, languages, onClose }: CaptionsDialogProps) {
  return (
    <Dialog title="Captions" onClose={onClose}>
      {languages?.length ? (
        <ul className="plain-list ruled-list scrolls" aria-label="Languages">
          {languages.map((language) => (
            <LanguageRow key={language} videoId={videoId} language={language} />
          ))}
        </ul>
      ) : (
        <p className="muted">
          {languages
            ? "This video has none yet. Viewers can turn them on, and search them as a transcript."
            : "Captions can be listed and changed once the server is reached."}
        </p>
      )}
      <AddForm videoId={videoId} languages={languages ?? []} />
    </Dialog>
  );
}

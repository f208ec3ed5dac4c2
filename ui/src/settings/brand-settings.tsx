import { askServer, sendToServer } from "@reelpass/client/store/session.ts";
import type { Brand } from "@reelpass/shared/brand";
import { useEffect, useState } from "react";
import { BrandLogo } from "../brand-logo.tsx";
import { Button } from "../kit/button.tsx";
import { DialogButton } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { useLoaded, useServerValue } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { BrandPreview } from "./brand-preview.tsx";
import { fitLogo } from "./fit-logo.ts";
import { Outcome } from "./settings-form.tsx";
import { SettingsSection } from "./settings-section.tsx";
import "./brand-settings.css";

const OWN_ACCENT = "#4b3fd6";

/** What has been changed and not yet saved. A null logo removes the stored one. */
type Draft = { name?: string; colour?: string; logo?: Blob | null };

/** Fetches the stored logo, since the library may reach the server by another URL than its public one. */
function useStoredLogo(brand: Brand | null): Blob | undefined {
  const logoId = brand?.logoUrl?.split("/logos/").at(-1);
  return useLoaded(logoId, async (id) => (await sendToServer("GET", `/logos/${id}`)).blob()).value;
}

function useObjectUrl(blob: Blob | null | undefined): string | undefined {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = blob ? URL.createObjectURL(blob) : undefined;
    setUrl(made);
    return () => void (made && URL.revokeObjectURL(made));
  }, [blob]);
  return url;
}

interface BrandFormProps {
  path: `/teams/${string}/brand`;
  brand: Brand | null;
  reload(): Promise<void>;
}

function BrandForm({ path, brand, reload }: BrandFormProps) {
  const { team } = useWorkspace();
  const { run, onSubmit, isBusy, error } = useAction();
  const [draft, setDraft] = useState<Draft>({});
  const [isSaved, setIsSaved] = useState(false);
  const storedLogo = useStoredLogo(brand);
  const { name = brand?.name ?? team.name, colour = brand?.accent ?? OWN_ACCENT, logo = storedLogo } = draft;
  const logoSrc = useObjectUrl(logo);
  const isChanged = Object.keys(draft).length > 0;

  function change(changes: Draft): void {
    setDraft((before) => ({ ...before, ...changes }));
    setIsSaved(false);
  }

  function chooseLogo({ target }: React.ChangeEvent<HTMLInputElement>): void {
    const [file] = target.files ?? [];
    target.value = "";
    if (file) {
      void run(async () => change({ logo: await fitLogo(file) }));
    }
  }

  const save = onSubmit(async () => {
    await askServer("PUT", path, { name, accent: colour === OWN_ACCENT ? null : colour });
    if (draft.logo) {
      await sendToServer("PUT", `${path}/logo`, { body: draft.logo });
    } else if (draft.logo === null) {
      await askServer("DELETE", `${path}/logo`);
    }
    await reload();
    // Keeps whatever was changed while this was being sent.
    setDraft((current) => (current === draft ? {} : current));
    setIsSaved(true);
  });

  async function reset(): Promise<void> {
    await askServer("DELETE", path);
    await reload();
    setDraft({});
    setIsSaved(false);
  }

  return (
    <>
      <form id="brand-form" className="stack" onSubmit={save}>
        <div className="settings-fields brand-form-fields">
          <Field
            label="Name"
            value={name}
            onChange={({ target }) => change({ name: target.value })}
            dir="auto"
            required
          />
          <Field
            label="Colour"
            type="color"
            value={colour}
            onChange={({ target }) => change({ colour: target.value })}
          />
        </div>
        <div className="row wrap">
          {logoSrc && <BrandLogo src={logoSrc} alt="The logo" />}
          <label className="button brand-file">
            Choose a logo…
            <input
              className="for-readers"
              type="file"
              accept="image/png,image/jpeg,image/webp"
              onChange={chooseLogo}
            />
          </label>
          {logo && (
            <Button className="quiet" onClick={() => change({ logo: null })}>
              Remove the logo
            </Button>
          )}
        </div>
        {error}
      </form>
      <BrandPreview name={name} colour={colour} logoSrc={logoSrc} />
      <div className="row wrap">
        <Button type="submit" form="brand-form" className="primary" disabled={isBusy}>
          Save
        </Button>
        <Outcome>{isSaved && !isChanged && "Saved."}</Outcome>
        <p className="grow muted">{isBusy ? "Working…" : isChanged && "Clients see this once you save."}</p>
        {brand && (
          <DialogButton
            label="Go back to plain pages"
            className="quiet"
            title="Go back to plain pages?"
            action="Remove the look"
            isDangerous
            onSubmit={reset}
          >
            <p>Your name, logo and colour are taken off every client's page and future mail.</p>
          </DialogButton>
        )}
      </div>
    </>
  );
}

export function BrandSettings() {
  const path = `/teams/${useWorkspace().team.id}/brand` as const;
  const { value: brand, placeholder, reload } = useServerValue(path);
  return (
    <SettingsSection
      title="Your look"
      hint="On your clients' pages and in mail. The colour is adjusted where it would be hard to read."
    >
      {placeholder}
      {brand !== undefined && <BrandForm path={path} brand={brand} reload={reload} />}
    </SettingsSection>
  );
}

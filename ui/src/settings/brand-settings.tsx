import { askServer, sendToServer } from "@reelpass/client/store/session.ts";
import { useEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import "./settings.css";

const OWN_ACCENT = "#4b3fd6";

/** Shows the team's logo. Fetches it, since the library may reach the server by another URL than its public one. */
function Logo({ url }: { url: string }) {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const loading = sendToServer("GET", `/logos/${url.split("/logos/").at(-1)}`).then(async (response) =>
      URL.createObjectURL(await response.blob()),
    );
    // Without it, only the picture is missing.
    loading.then(setAddress, () => undefined);
    return () => void loading.then(URL.revokeObjectURL, () => undefined);
  }, [url]);
  return address && <img className="logo" src={address} alt="The logo" />;
}

export function BrandSettings() {
  const { team } = useWorkspace();
  const path = `/teams/${team.id}/brand` as const;
  const { value: brand, placeholder, reload } = useServerValue(path);
  const { run, onSubmit, isBusy, error } = useAction();
  const [isSaved, setIsSaved] = useState(false);

  const save = onSubmit(async (field) => {
    await askServer("PUT", path, {
      name: field("name"),
      accent: field("accent") === OWN_ACCENT ? null : field("accent"),
    });
    await reload();
    setIsSaved(true);
  });

  const setLogo = (file: File) => run(() => sendToServer("PUT", `${path}/logo`, { body: file }).then(reload));

  return (
    <section className="card stack">
      <h2>Your look</h2>
      <p className="muted">
        On share pages and in mail. The colour is adjusted where it would be hard to read.
      </p>
      {placeholder}
      {brand !== undefined && (
        <form className="stack" onSubmit={save} onChange={() => setIsSaved(false)}>
          <div className="row brand-fields">
            <Field label="Name" name="name" defaultValue={brand?.name ?? team.name} dir="auto" required />
            <Field
              key={brand?.accent}
              label="Colour"
              name="accent"
              type="color"
              defaultValue={brand?.accent ?? OWN_ACCENT}
            />
          </div>
          <div className="row wrap">
            {brand?.logoUrl && <Logo url={brand.logoUrl} />}
            <FileButton label="Choose a logo…" accept="image/png,image/jpeg,image/webp" onFile={setLogo} />
            {brand?.logoUrl && (
              <Button
                className="quiet"
                onClick={() => run(() => askServer("DELETE", `${path}/logo`).then(reload))}
              >
                Remove the logo
              </Button>
            )}
          </div>
          {error}
          <div className="row">
            <Button type="submit" disabled={isBusy}>
              Save
            </Button>
            {brand && (
              <Button className="quiet" onClick={() => run(() => askServer("DELETE", path).then(reload))}>
                Go back to plain pages
              </Button>
            )}
            <span className="copied" role="status">
              {isSaved && brand && "Saved."}
            </span>
          </div>
        </form>
      )}
    </section>
  );
}

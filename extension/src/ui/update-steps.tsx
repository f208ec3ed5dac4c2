import { Button } from "@reelpass/ui/kit/button.tsx";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { browser } from "wxt/browser";
import { newerVersion } from "./newer-version.ts";

export function UpdateSteps() {
  const { session } = useWorkspace();
  const version = newerVersion(session);
  const download = `${session.serverUrl}/downloads/reelpass-${import.meta.env.FIREFOX ? "firefox" : "chrome"}.zip`;
  return (
    version && (
      <details className="notice">
        <summary>Version {version} of the extension is ready. See how to update and keep your data</summary>
        <ol className="steps">
          <li>
            <a href={download}>Download it</a> from your server.
          </li>
          {import.meta.env.FIREFOX ? (
            <li>
              In <code>about:debugging</code>, choose Load Temporary Add-on and pick the download. Do not
              remove this one first: that clears what it has not sent.
            </li>
          ) : (
            <>
              <li>
                Unzip it <strong>over the folder that this copy was loaded from</strong>. Its Details in{" "}
                <code>chrome://extensions</code> name that folder. In any other it would be a new, empty
                extension, and what this one has not sent would be stranded.
              </li>
              <li>
                <Button onClick={() => browser.runtime.reload()}>Reload the extension</Button>
              </li>
            </>
          )}
        </ol>
      </details>
    )
  );
}

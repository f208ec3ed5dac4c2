import { Icon } from "@reelpass/ui/kit/icon.tsx";

export function InstallSteps() {
  return (
    <>
      <h2>Chrome, Edge or Brave</h2>
      <ol>
        <li>
          Download the extension, and unzip it into a folder that will stay. Updates go into the same one.
        </li>
        <li>
          Open <code>chrome://extensions</code> and turn on Developer mode.
        </li>
        <li>Choose Load unpacked, pick the folder, and pin Reelpass to the toolbar.</li>
      </ol>
      <a className="button" href="downloads/reelpass-chrome.zip" download>
        <Icon name="download" /> Download for Chrome
      </a>
      <h2>Firefox</h2>
      <p>
        Open <code>about:debugging</code>, choose This Firefox, then Load Temporary Add-on, and pick the
        download. It is unsigned, so Firefox keeps it only until it restarts.
      </p>
      <a className="button" href="downloads/reelpass-firefox.zip" download>
        <Icon name="download" /> Download for Firefox
      </a>
    </>
  );
}

import { signInNotice } from "@reelpass/ui/account/single-sign-on.tsx";
import { Library } from "@reelpass/ui/frame/library.tsx";
import { Offer } from "@reelpass/ui/grid/drop-prompt.tsx";
import { resumeSingleSignOn } from "../../shell/single-sign-on.ts";
import { mountPage } from "../../ui/mount-page.tsx";
import { Recordings } from "../../ui/recorder/recordings.tsx";
import { UpdateSteps } from "../../ui/update-steps.tsx";
import { usePresetServer } from "../../ui/use-preset-server.ts";

const notice = signInNotice(resumeSingleSignOn());

function ExtensionLibrary() {
  return (
    <Library
      iconUrl="/icon/48.png"
      notice={notice}
      presetServerUrl={usePresetServer()}
      firstRunOffer={<Offer hint="Open the page, then click the Reelpass button in the toolbar." />}
      aboveList={
        <>
          <UpdateSteps />
          <Recordings />
        </>
      }
    />
  );
}

mountPage(<ExtensionLibrary />);

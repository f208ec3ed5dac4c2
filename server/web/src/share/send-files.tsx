// Mounts the `sending` folder, which is fetched only on a link that takes files.

import { Button } from "@reelpass/ui/kit/button.tsx";
import { words } from "@reelpass/ui/messages/words.ts";
import { lazy, type ReactNode, Suspense, useState } from "react";
import type { Access } from "./access.ts";
import { guestKey } from "./guest-key.ts";
import { guestName, storeGuestName } from "./guest-name.tsx";
import type { SendHost } from "./sending/send-host.ts";
import type { SendPlace } from "./sending/send-places.tsx";
import { translateError } from "./translate-error.ts";
import { useIsNarrow } from "./use-is-narrow.ts";

/** Stands in for a script that failed to load, so that the rest of the page goes on working. */
function Reload() {
  return (
    <Button icon="warning" onClick={() => location.reload()}>
      {words.failure.reload}
    </Button>
  );
}

const Loaded = lazy<typeof SendPlace>(() =>
  import("./sending/send-places.tsx").then(
    (loaded) => ({ default: loaded.SendPlace }),
    () => ({ default: Reload }),
  ),
);

function hostOf(access: Access): SendHost {
  return {
    ...{ guestKey, guestName, storeGuestName, refresh: access.refresh },
    translateError: translateError("/uploads"),
    grantToken() {
      const view = access.getState();
      return "grantToken" in view ? view.grantToken : undefined;
    },
  };
}

interface SendFilesProps extends Omit<Parameters<typeof SendPlace>[0], "host" | "isNarrow"> {
  access: Access;
  /** Shown on a link that takes no files. */
  otherwise?: ReactNode;
}

/** Lets the guest send files, where the link allows it. If it stops allowing it, this stays to say so. */
export function SendFiles({ access, otherwise, ...props }: SendFilesProps) {
  const isNarrow = useIsNarrow();
  const [wasAllowed, setWasAllowed] = useState(props.isAllowed);
  if (props.isAllowed && !wasAllowed) {
    setWasAllowed(true);
  }
  return wasAllowed ? (
    <Suspense>
      <Loaded {...props} host={hostOf(access)} isNarrow={isNarrow} />
    </Suspense>
  ) : (
    otherwise
  );
}

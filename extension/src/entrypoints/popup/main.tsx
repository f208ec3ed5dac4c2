import "@reelpass/ui/kit/base.css";
import "@reelpass/ui/workspace/pages.css";
import "../../ui/popup/popup.css";
import { openPopup } from "../../ui/instant/open-popup.tsx";

void openPopup();

import { searchPage } from "../../capture/search-page.ts";
import { mountPage } from "../../ui/mount-page.tsx";
import { Popup } from "../../ui/popup/popup.tsx";

mountPage(<Popup firstSearch={searchPage()} />);

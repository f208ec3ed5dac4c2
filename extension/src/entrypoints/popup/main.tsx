import { findVideos } from "../../capture/find-videos.ts";
import { mountPage } from "../../ui/mount-page.tsx";
import { Popup } from "../../ui/popup/popup.tsx";

mountPage(<Popup firstSearch={findVideos()} />);

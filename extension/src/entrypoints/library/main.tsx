import { Library } from "../../ui/library/library.tsx";
import { mountPage } from "../../ui/mount-page.tsx";

mountPage(<Library />);

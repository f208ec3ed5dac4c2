import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { watchRequests } from "../capture/page/request-log.ts";

export default defineUnlistedScript(() => void watchRequests());

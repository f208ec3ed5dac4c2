import { TOOLS } from "../setup/tools.js";

export const CHROMIUM_OPTIONS = {
  executablePath: TOOLS.chromium.find(),
  args: [
    "--autoplay-policy=no-user-gesture-required",
    "--disable-quic",
    // Without a graphics card, emulating one takes most of the time.
    "--disable-gpu",
    "--disable-software-rasterizer",
    // Nothing but loopback can be reached, whatever a page or the browser itself asks for.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  ],
};

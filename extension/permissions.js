// Each permission with its reason. The manifest and the stores' forms are both made from this.

export function permissionsFor(browser) {
  return {
    activeTab: "To look for videos in the tab where the button was clicked, and only there.",
    scripting: "To run that search, and to let the side panel follow and control that tab's player.",
    alarms: "To reconnect to the user's server after the browser has stopped the worker.",
    identity: "To sign in through the user's own provider, where their server has single sign-on.",
    storage:
      "To read the server's address, if an administrator has set it by policy, and to hand a clicked image to the popup.",
    unlimitedStorage: "To hold a video until the server has it, and the videos that you keep offline.",
    contextMenus: 'For "Share this video" and "Share this image".',
    declarativeNetRequestWithHostAccess:
      "To send the page's Referer when copying a video from a site that the user has allowed.",
    notifications:
      "To say that a copy has failed once the popup has closed and, if the user turns that on, that there are new comments.",
    ...(browser === "firefox"
      ? { clipboardWrite: "To copy the link. Without it, Firefox copies only right after a click." }
      : {
          sidePanel: "To show a video's comments beside its page.",
          offscreen: "To decode a poster frame and convert parts of a stream, which the worker cannot.",
          tabCapture: "To record the tab where the button was clicked, when the user chooses Record.",
        }),
  };
}

export const OPTIONAL_SITES = {
  "*://*/*":
    "Asked for one site at a time, when a video's bytes cannot be read without it. The user may allow all sites at once.",
};

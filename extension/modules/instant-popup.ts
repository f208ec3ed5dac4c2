import { defineWxtModule } from "wxt/modules";

/** Puts all that the instant popup imports into one chunk. Left alone, the bundler makes nine, and each is a request. */
export default defineWxtModule((wxt) => {
  wxt.hook("vite:build:extendConfig", (entrypoints, config) => {
    const output = config.build?.rollupOptions?.output;
    if (output && entrypoints.some(({ type }) => type === "popup")) {
      const groups = [{ name: "instant", test: /ui[\\/]instant[\\/]open-popup/ }];
      Object.assign(output, { codeSplitting: { groups } });
    }
  });
});

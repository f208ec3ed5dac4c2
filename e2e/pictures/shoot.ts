import { fileURLToPath } from "node:url";
import { setTheme } from "../support/accessibility.ts";

const IN_README = ["video-dark", "popup-light", "library-dark", "phone-library-light"];

/** Takes a picture, light and dark, into e2e/test-results/pictures. The README's go to docs/images. */
export async function shoot(page, name) {
  for (const theme of ["dark", "light"]) {
    const file = `${name}-${theme}`;
    const folder = IN_README.includes(file) ? "docs/images" : "e2e/test-results/pictures";
    await setTheme(page, theme);
    await page.screenshot({ path: fileURLToPath(new URL(`../../${folder}/${file}.png`, import.meta.url)) });
  }
}

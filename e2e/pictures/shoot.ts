import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const IN_README = ["share-page-light", "popup-light", "library-dark", "phone-library-light"];

export const SAMPLE = inProject("server/assets/sample.mp4");

/** Takes a picture, light and dark, into e2e/test-results. The README's go to docs/images. */
export async function shoot(page, name) {
  for (const colorScheme of ["dark", "light"]) {
    const file = `${name}-${colorScheme}`;
    await page.emulateMedia({ colorScheme });
    await page.screenshot({
      path: inProject(
        `${IN_README.includes(file) ? "docs/images" : "e2e/test-results/pictures"}/${file}.png`,
      ),
    });
  }
}

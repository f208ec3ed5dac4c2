import axe from "axe-core";
import { expect } from "./test.ts";

/** Fails on any serious or critical finding, in the light theme or the dark. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"]) {
    await setTheme(page, colorScheme);
    const { violations, passes } = await page.evaluate(() => axe.run({ preload: false }));
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`)),
    ).toEqual([]);
    expect(passes.length).toBeGreaterThan(5);
  }
}

/** Switches between light and dark, and waits until no colour is in transition. */
export async function setTheme(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(({ playState, effect }) => playState !== "running" || effect.getTiming().iterations > 1),
  );
}

/** The markup is the same in both themes, so the second needs only the rules about colour. */
const RULES = { dark: {}, light: { runOnly: ["color-contrast", "link-in-text-block"] } };

/** Fails on a finding of any impact, in the light theme or the dark. The test goes on, so that it lists them all. */
export async function expectNoFindings(page, screen) {
  await page.evaluate(`window.axe ? undefined : void (() => { ${axe.source} })()`);
  for (const [theme, rules] of Object.entries(RULES)) {
    await setTheme(page, theme);
    const { findings, passed } = await page.evaluate(
      async (options) => {
        const { violations, passes } = await axe.run(options);
        return {
          findings: violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          passed: passes.map(({ id }) => id),
        };
      },
      { ...rules, preload: false, resultTypes: ["violations"] },
    );
    expect.soft(findings, `axe on ${screen}, ${theme}`).toEqual([]);
    expect(passed).toContain("color-contrast");
  }
}

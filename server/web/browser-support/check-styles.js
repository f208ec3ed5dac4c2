// Finds the CSS that Safari lacks, in a style sheet that the build has already lowered and prefixed.
import { compatData, isMissingOnBoth, partsOf } from "./compat-data.js";

const { properties, selectors, types, "at-rules": atRules } = compatData.css;
/** Functions are listed at the top of `types`, or below the type that they give. */
const FUNCTIONS = new Map([...partsOf(types).flatMap(([, type]) => partsOf(type)), ...partsOf(types)]);

/** Removes comments, strings, and each `@supports` block, which has done its own check. */
function withoutGuarded(css) {
  const supportsBlock = /@supports[^{]*\{(?:[^{}]|\{[^{}]*\})*\}/g;
  return css.replace(/\/\*.*?\*\/|"[^"]*"|'[^']*'/gs, "").replace(supportsBlock, "");
}

const namesIn = (text, pattern) => Array.from(text.matchAll(pattern), ([, name]) => name);

function checkPrelude(prelude) {
  const [rule] = namesIn(prelude, /^@([\w-]+)/g);
  if (rule) {
    const missing = namesIn(prelude, /\(([\w-]+)/g).filter((name) => isMissingOnBoth(atRules[rule]?.[name]));
    return isMissingOnBoth(atRules[rule]) ? [`@${rule}`] : missing.map((name) => `@${rule} (${name})`);
  }
  const missing = namesIn(prelude, /:([a-z][\w-]*)/g).filter((name) => isMissingOnBoth(selectors[name]));
  return missing.map((name) => `:${name}`);
}

function checkDeclaration(declaration, block) {
  const [, name, value] = /^\s*([\w-]+)\s*:(.*)$/s.exec(declaration) ?? [];
  if (!name || name.startsWith("-webkit-") || block.includes(`-webkit-${name}:`)) {
    return [];
  }
  if (isMissingOnBoth(properties[name])) {
    return [name];
  }
  return [
    ...namesIn(value, /([\w-]+)/g)
      .filter((word) => isMissingOnBoth(properties[name]?.[word]))
      .map((word) => `${name}: ${word}`),
    ...namesIn(value, /([\w-]+)\(/g)
      .filter((each) => isMissingOnBoth(FUNCTIONS.get(each)))
      .map((each) => `${each}()`),
  ];
}

/** Lists the at-rules, selectors, properties, keywords and functions in a style sheet that Safari lacks. */
export function checkStyles(path, css) {
  const features = Array.from(withoutGuarded(css).matchAll(/([^{}]*)([{}])/g), ([, text, brace]) =>
    brace === "{"
      ? checkPrelude(text.split(";").at(-1).trim())
      : text.split(";").flatMap((declaration) => checkDeclaration(declaration, text)),
  );
  return [...new Set(features.flat())].map((feature) => ({ path, feature }));
}

// What the oldest supported Safari lacks, by MDN's compatibility data.
import { createRequire } from "node:module";

export const OLDEST_SAFARI = "16.4";

export const compatData = createRequire(import.meta.url)("@mdn/browser-compat-data");

const isReleasedBy = (version) =>
  typeof version === "string" &&
  /^≤?\d/.test(version) &&
  version.replace("≤", "").localeCompare(OLDEST_SAFARI, "en", { numeric: true }) <= 0;

const works = ({ version_added, version_removed, prefix, alternative_name, flags }) =>
  isReleasedBy(version_added) && !isReleasedBy(version_removed) && !prefix && !alternative_name && !flags;

/** Counts how many of the Mac and the iPhone lack a feature under its standard name. Zero for an unknown feature. */
function countLacking(feature) {
  const support = feature?.__compat?.support;
  return support
    ? [support.safari, support.safari_ios].filter((each) => ![each].flat().some(works)).length
    : 0;
}

/** For scripts, where a missing feature throws. */
export const isMissing = (feature) => countLacking(feature) > 0;

/** For CSS and HTML, where much is meant for one kind of device, such as `cursor` and `capture`. */
export const isMissingOnBoth = (feature) => countLacking(feature) === 2;

/** Returns the features below one, as pairs of a name and a feature. */
export function partsOf(feature) {
  return Object.entries(feature ?? {}).filter(([name]) => name !== "__compat");
}

import { addTranslation, setLanguage } from "media-chrome/dist/utils/i18n.js";
import { locale, words } from "../messages/words.ts";

function unitName(unit: string, count: number): string {
  const parts = new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: "long" }).formatToParts(
    count,
  );
  return parts.find(({ type }) => type === "unit")?.value ?? unit;
}

let translatedInto: string | undefined;

/** Gives media-chrome the page's words. Its elements read them as they are created, so call this first. */
export function translateMediaChrome(): void {
  if (translatedInto === locale) {
    return;
  }
  translatedInto = locale;
  const { player } = words;
  const units = ["hour", "minute", "second"].flatMap((unit) => [
    [unit, unitName(unit, 1)],
    [`${unit}s`, unitName(unit, 2)],
  ]);
  addTranslation(locale, {
    ...Object.fromEntries(units),
    "video player": player.name,
    "media loading": player.loading,
    play: player.play,
    pause: player.pause,
    mute: player.mute,
    unmute: player.unmute,
    volume: player.volume,
    seek: player.seek,
    "enter fullscreen mode": player.enterFullScreen,
    "exit fullscreen mode": player.exitFullScreen,
    "{currentTime} of {totalTime}": player.position("{currentTime}", "{totalTime}"),
    "video not loaded, unknown time.": player.notLoaded,
  });
  setLanguage(locale);
}

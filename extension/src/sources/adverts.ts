// Recognises how pages mark an advert. A team may review its own adverts, so a mark demotes a video and never removes it.

const ADVERT_WORD =
  /^(ads?|advert(s|ising|i[sz]ements?)?|(pre|mid|post)roll|adsbygoogle|ad(container|slot|unit)|outstream)$/;
/** Words with which a class describes the film's own player, as in "vjs-ad-playing" or "no-ads". */
const STATE_WORD =
  /^(has|no|with|without|free|playing|showing|loading|paused|enabled|disabled|created|interrupting)$/;
/** A label that says nothing else. "Spring advert" is a film's name. */
const ADVERT_LABEL =
  /^(video )?(ad|advert(i[sz]ement)?|sponsored|3rd party ad content|werbung|anzeige|publicité|publicidad|publicidade|pubblicità|anuncio|anúncio|advertentie|реклама|広告|广告)( \d+ (of|\/) \d+)?$/i;
const ADVERT_HOST =
  /(^|\.)(imasdk\.googleapis\.com|doubleclick\.net|2mdn\.net|googlesyndication\.com|adnxs\.com|amazon-adsystem\.com|fwmrm\.net|teads\.tv)$/;

/** Whether a class, an id or a tag name is that of an advert's container. */
export function isAdvertName(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z\d]+/);
  return words.some((word) => ADVERT_WORD.test(word)) && !words.some((word) => STATE_WORD.test(word));
}

export function isAdvertLabel(label: string | null): boolean {
  return ADVERT_LABEL.test(label?.trim() ?? "");
}

export function isAdvertAddress(address: string): boolean {
  return ADVERT_HOST.test(URL.parse(address)?.hostname ?? "");
}

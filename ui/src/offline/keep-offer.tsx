import type { KeptEstimate, KeptSize } from "@reelpass/client/kept/estimate.ts";
import type { KeptTarget } from "@reelpass/client/store/kept-types.ts";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import type { OfflineQuality } from "@reelpass/shared/offline";
import "./keep-offer.css";

/** How many of the videos that cannot be kept are listed by name. */
export const MOST_NAMED = 5;

export interface Offer extends KeptEstimate {
  /** Undefined where the browser does not say. */
  freeBytes: number | undefined;
  /** The titles of the first few of `unavailable`. */
  unavailableTitles: string[];
}

const QUALITIES = [
  ["full", "Full quality", "Plays from this device, online too."],
  ["smaller", "Smaller copy", "Lower resolution, same frames. Plays only offline."],
] as const;

const FOLLOWS: Record<KeptTarget["kind"], string> = {
  video: "New versions are downloaded as they arrive.",
  collection: "New videos and versions in this collection are downloaded as they arrive.",
  project: "New videos and versions in this project are downloaded as they arrive.",
};

const describeSize = ({ bytes, isEstimate }: KeptSize) =>
  `${isEstimate ? "about " : ""}${formatBytes(bytes)}`;

const lacking = ({ freeBytes = Infinity }: Offer, { addedBytes }: KeptSize) =>
  Math.max(0, addedBytes - freeBytes);

/** Suggests full quality, unless only the smaller copy fits. */
export function suggestQuality(offer: Offer | undefined): OfflineQuality {
  return offer?.smaller && lacking(offer, offer.full) > 0 && lacking(offer, offer.smaller) === 0
    ? "smaller"
    : "full";
}

function Room({ offer, size }: { offer: Offer; size: KeptSize }) {
  const { count, freeBytes } = offer;
  const missing = lacking(offer, size);
  const held = size.bytes - size.addedBytes;
  const sentences = [
    count > 0
      ? `${count > 1 ? `${formatCount(count, "video")} take` : "It takes"} ${describeSize(size)}.`
      : "There is nothing to download yet.",
    held > 0 && `${size.addedBytes > 0 ? formatBytes(held) : "All"} of that is already on this device.`,
    freeBytes !== undefined && `The browser offers ${formatBytes(freeBytes)}.`,
  ];
  return (
    <div className="stack tight" role="status">
      <p>{sentences.filter(Boolean).join(" ")}</p>
      {missing > 0 && (
        <p className="notice">
          That is {formatBytes(missing)} less than it needs. What does not fit waits until there is room.
        </p>
      )}
    </div>
  );
}

function Unavailable({ offer: { unavailable, unavailableTitles } }: { offer: Offer }) {
  const unnamed = unavailable.length - unavailableTitles.length;
  return (
    <div className="notice stack tight">
      <p>Cannot be kept now:</p>
      <ul className="keep-unavailable small">
        {unavailableTitles.map((title, index) => (
          <li key={unavailable[index]?.videoId}>
            <strong dir="auto">{title}</strong>: {unavailable[index]?.message}
          </li>
        ))}
        {unnamed > 0 && <li>and {unnamed.toLocaleString("en")} more</li>}
      </ul>
    </div>
  );
}

interface KeepOfferProps {
  kind: KeptTarget["kind"];
  /** Undefined until the server has answered. */
  offer: Offer | undefined;
  /** What sync is waiting for, if anything. */
  awaited: string | undefined;
  quality: OfflineQuality;
  onQuality(quality: OfflineQuality): void;
}

/** The body of the "Keep offline" dialog: the choice of quality, the room that it takes, and what is left out. */
export function KeepOffer({ kind, offer, awaited, quality, onQuality }: KeepOfferProps) {
  return (
    <>
      {(offer ? offer.smaller : awaited) && (
        <div className="stack keep-qualities" role="radiogroup" aria-label="Quality">
          {QUALITIES.map(([value, label, hint]) => (
            <label key={value} className="keep-quality">
              <input
                type="radio"
                name="quality"
                checked={quality === value}
                onChange={() => onQuality(value)}
              />
              <strong>{label}</strong>
              <span className="muted">{offer?.[value] && describeSize(offer[value])}</span>
              <span className="keep-quality-hint muted small">{hint}</span>
            </label>
          ))}
        </div>
      )}
      {offer && <Room offer={offer} size={offer[quality] ?? offer.full} />}
      {awaited && <p className="notice">The size is not known yet. The download starts when {awaited}.</p>}
      {offer && offer.unavailable.length > 0 && <Unavailable offer={offer} />}
      <p className="muted small">{FOLLOWS[kind]} Signing out removes the copies.</p>
    </>
  );
}

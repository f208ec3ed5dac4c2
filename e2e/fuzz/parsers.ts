// Every parser of outside text, with valid samples to mangle and the characters that mean something to it.
import { parseAudience } from "@reelpass/shared/audience";
import { CaptionError } from "@reelpass/shared/cues";
import { codeField, InputError, mailAddressField, normaliseAddress } from "@reelpass/shared/fields";
import { canonicalLanguage } from "@reelpass/shared/language";
import { parseRoute } from "@reelpass/shared/library-route";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import { parseMoment } from "@reelpass/shared/parse-moment";
import { parseJoinUrl, tokenIn } from "@reelpass/shared/paths";
import { readWebVtt } from "@reelpass/shared/read-webvtt";
import { normalisePhrase } from "@reelpass/shared/search";
import { parseTimecode, toFrameRate } from "@reelpass/shared/timecode";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { expect } from "vitest";
import { TransferError } from "../../client/src/store/transfer-error.ts";
import { embedAt } from "../../extension/src/sources/embeds.ts";
import { addressIdentity, fileNameOf, pageIdentity } from "../../extension/src/sources/identity.ts";
import { childPlaylists, hasDrm, playlistDuration } from "../../extension/src/sources/playlist.ts";
import { titleFrom } from "../../extension/src/sources/titles.ts";
import { readManifest } from "../../extension/src/streams/read-stream.ts";
import { readExpiry } from "../../server/src/cli/read-time.ts";
import { OperatorError } from "../../server/src/platform/config/operator-error.ts";
import { repairUrl } from "../../server/src/sharing/pages/repair-url.ts";
import { findWebAddresses } from "../../ui/src/review/thread/find-web-addresses.ts";

const TOKEN = "t".repeat(32);
/** Marks of two combining classes, which Unicode normalisation must sort. */
const MARKS = "\u0301\u0323";

function readPlaylist(text) {
  const playlist = { url: "https://cdn.example/index", text };
  hasDrm(playlist);
  playlistDuration(playlist);
  expect(childPlaylists(playlist).every((url) => URL.canParse(url))).toBe(true);
  return readManifest(playlist).pictures.length;
}

/**
 * `parse` checks its own result, and returns something truthy if it understood the text. It may throw only
 * `refusal`. Each `¦` in a sample is a place where long runs of each of `pieces` are put.
 */
export const PARSERS = {
  captions: {
    samples: [
      "1\n00:00:01,000 --> 00:00:02,000¦\n<i>Hi</i> ¦there\n\n2\n00:00:03,000 --> 00:00:04,000\n{\\an8}Bye",
      "WEBVTT\n\nNOTE a\n\n00:01.000 --> 00:02.000 align:start\n<v Ana>Caf&eacute;\n\n1:¦",
      "[Events]\nFormat: Start, End, Text\nDialogue: 0:00:01.00,0:00:02.00,{\\p1}m 0 0{\\p0}¦Hi\\Nthere",
    ],
    pieces: ["\r", " ", "1", "1:", MARKS, "<v ", "<font ", "{\\", "&a", "-->", ","],
    refusal: CaptionError,
    parse(text) {
      const cues = parseCaptions(Buffer.from(text));
      expect(cues.every(({ start, end }) => start >= 0 && end >= start)).toBe(true);
      expect(readWebVtt(writeWebVtt(cues))).toEqual(cues);
      return cues;
    },
  },
  audiences: {
    samples: [
      '"Alpha, Ana" <¦a@example.com>, Bo (Producer) <b@example.org>¦; @example.net',
      "Ana¦\td’arcy@example.com",
    ],
    pieces: [" ", "'", ".", "a,", "(", "<", '"', "\t", "@", MARKS],
    refusal: InputError,
    // The parser refuses anything longer at once, so the longest run that it takes is parsed several times.
    runLength: 99_000,
    rounds: 10,
    parse(text) {
      const audience = parseAudience(text);
      expect(parseAudience(audience.join("\n"))).toEqual(audience);
      return audience;
    },
  },
  "email addresses and codes": {
    samples: ["Ana¦@Bücher¦.example", "１２３ ¦456"],
    pieces: ["@", "@a", " ", "１", MARKS],
    parse(text) {
      normaliseAddress(text);
      return mailAddressField.safeParse(text).data ?? codeField.safeParse(text).data;
    },
  },
  "our own URLs": {
    samples: [
      `/share/${TOKEN}¦).?t=1m2s.`,
      "/app?t=1¦&",
      `(https://a.example/¦join/${TOKEN})`,
      "#video/¦a/b",
    ],
    pieces: ["1", "/", "&t=1", "%3A", "?", "(", "/join/"],
    parse(text) {
      const repaired = repairUrl(text);
      expect(repaired ?? "/app").toMatch(/^\/(?:share\/|join\/|app|watch)/);
      expect(parseRoute(text).page).toBeTypeOf("string");
      return [repaired, parseJoinUrl(text), tokenIn(text)].some(Boolean);
    },
  },
  "other sites' URLs": {
    samples: ["https://vimeo.com/123¦/abcdef?h=1", "https://youtu.be/abcdefghijk?¦sig=1#¦t"],
    pieces: ["1", "/", "%", "se=1&", "a&", "#"],
    parse: (text) =>
      URL.canParse(text) && [
        embedAt(text),
        fileNameOf(text),
        pageIdentity(text),
        addressIdentity(text, text),
      ],
  },
  "titles, searches and comments": {
    samples: ["(3) Launch¦ cut - Acme", "See https://a.example/b¦c, or www.example.com."],
    pieces: [" ", " - ", " | ", ".", ",a", "(", MARKS],
    parse(text) {
      normalisePhrase(text);
      canonicalLanguage(text);
      expect(findWebAddresses(text).every(({ url }) => /^https?:\/\//i.test(url))).toBe(true);
      return titleFrom({ own: [], page: text, site: ["Acme", text] });
    },
  },
  "HLS playlists": {
    samples: [
      '#EXTM3U\n#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="a",URI="a"\n#EXT-X-STREAM-INF:CODECS="avc1¦",BANDWIDTH=1¦\nlow¦.m3u8',
      '#EXTM3U\n#EXT-X-KEY:METHOD=AES-128,URI="key"\n#EXTINF:2¦,\na.ts\n#EXT-X-ENDLIST',
    ],
    pieces: [" ", ",", "\n", "\n#", "1", "\n#EXT-X-STREAM-INF:", '="'],
    refusal: TransferError,
    parse: readPlaylist,
  },
  "DASH manifests": {
    samples: [
      '<MPD mediaPresentationDuration="PT4¦S"><Period><AdaptationSet mimeType="video/mp4"><SegmentTemplate media="$Number$" duration="2"/><Representation id="a"/></AdaptationSet>¦</Period></MPD>',
      '<MPD mediaPresentationDuration="PT4S"><Period><AdaptationSet mimeType="video/mp4"><SegmentTemplate media="$Time$"><SegmentTimeline><S d="2" r="1¦"/></SegmentTimeline></SegmentTemplate><Representation id="a"/></AdaptationSet></Period></MPD>',
    ],
    pieces: ["999999999", " ", "<MPD", "<Period", "<AdaptationSet/>"],
    refusal: TransferError,
    parse: readPlaylist,
  },
  times: {
    samples: ["1¦h2m3.5¦s", "1:¦23", "01:00:¦00;02", "2030-03-31T17:00:00.0¦Z", "1.5¦d"],
    pieces: ["1", ":", ".", " ", "1h"],
    refusal: OperatorError,
    parse(text) {
      const found = [parseMoment(text), parseTimecode(text, toFrameRate(29.97))].filter(Boolean);
      expect(found.every((time) => time > 0 && Number.isFinite(time))).toBe(true);
      return found.length > 0 || readExpiry(text, 0);
    },
  },
};

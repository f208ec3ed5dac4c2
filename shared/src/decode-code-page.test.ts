import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { decodeUnicode } from "./decode-captions.ts";
import { decodeCodePage } from "./decode-code-page.ts";

const srt = (text) => `1\r\n00:00:01,000 --> 00:00:02,000\r\n${text}\r\n`;
const decode = (text, page, language) => decodeCodePage(iconv.encode(srt(text), page), language);
const RUSSIAN = "Привет, как дела? Сегодня хорошая погода.";
const ITALIAN = "Perché è così? Più tardi, in città. Però sarà lì. È già qui, più in là.";

it.each([
  ["fr", "windows-1252", "“Café” – 5 € pour un œuf à la crème"],
  ["en", "windows-1252", "Don’t go… it’s “fine” – I’m sure"],
  ["sv", "windows-1252", "vanligtvis använd titel"],
  ["it", "windows-1252", ITALIAN],
  ["de", "macintosh", "Schöne Grüße für die Gäste"],
  ["cs", "windows-1250", "Příliš žluťoučký kůň úpěl ďábelské ódy."],
  ["pl", "windows-1250", "Proszę się nie śpieszyć, zaraz wrócą."],
  ["pl", "iso-8859-2", "Proszę się nie śpieszyć, zaraz wrócą."],
  ["sr", "windows-1250", "Šta ćeš da radiš večeras?"],
  ["sr", "windows-1251", "Шта ћеш да радиш вечерас?"],
  ["ru", "windows-1251", RUSSIAN],
  ["ru", "koi8-r", RUSSIAN],
  ["und", "windows-1251", RUSSIAN],
  ["el", "windows-1253", "Καλημέρα, τι κάνεις σήμερα;"],
  ["tr", "windows-1254", "Yarın sabah ışıkları açık bırakmayın."],
  ["he", "windows-1255", "שלום, מה שלומך היום?"],
  ["ar", "windows-1256", "مرحبا، كيف حالك اليوم؟"],
  ["et", "windows-1257", "Šokolaad jäi garaaži."],
  ["lt", "windows-1257", "Ačiū, kad šiandien atėjote į svečius."],
  ["vi", "windows-1258", "Tôi không biê\u0301t điê\u0300u đó."],
  ["th", "windows-874", "สวัสดีครับ วันนี้อากาศดีมาก"],
  ["ja", "shift_jis", "今日はいい天気ですね。"],
  ["ko", "cp949", "안녕하세요, 오늘 날씨가 좋네요."],
  ["zh", "gbk", "今天天气很好，我们出去走走吧。"],
  ["zh-TW", "big5", "今天天氣很好，我們出去走走吧。"],
])("reads %s in %s", async (language, page, text) => {
  expect(decodeUnicode(iconv.encode(srt(text), page))).toBeUndefined();
  expect(await decode(text, page, language)).toEqual({ text: srt(text) });
});

it("refuses a file that is plainly in another language's code page, and names both", async () => {
  await expect(decode(RUSSIAN, "windows-1251", "en")).rejects.toThrow(/line 3.*Windows-1251.*English.*UTF-8/);
});

it.each([
  ["Příliš mnoho věcí", "windows-1250", "en"],
  ["Šokolaad jäi garaaži.", "windows-1257", "und"],
])("warns that %j in %s is unclear as %s, and shows how it was read", async (written, page, language) => {
  const { text, warning } = await decode(written, page, language);
  expect(warning).toContain("unclear");
  expect(warning).toContain(text.split("\r\n")[2]);
});

it.each([
  ["und", ITALIAN],
  ["und", "Noël à l’hôtel"],
  ["en", "Café, naïve, résumé\r\n".repeat(15)],
  ["sq", "Mirëdita, çfarë bën? Është një ditë e mirë për të gjithë në shtëpi."],
])("keeps to Windows-1252 for Western text that the detector mistakes, as %s", async (language, written) => {
  expect((await decode(written, "windows-1252", language)).text).toBe(srt(written));
});

it("reads all of a file that is longer than the detector's sample", async () => {
  const text = Array.from({ length: 3000 }, (_, index) => srt(`今日はいい天気ですね。${index}`)).join("");
  expect(await decodeCodePage(iconv.encode(text, "shift_jis"), "ja")).toEqual({ text });
});

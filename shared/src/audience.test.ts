import fc from "fast-check";
import { expect, it } from "vitest";
import { audienceField, isInAudience, parseAudience } from "./audience.ts";
import { codeField, InputError, mailAddressField } from "./fields.ts";

const BOTH = ["a@example.com", "b@example.org"];

it.each([
  "a@example.com, b@example.org",
  " A@Example.COM;B@EXAMPLE.ORG; ",
  "\uFEFFa@example.com\r\n\r\nb@example.org\r\n",
  "a@example.com\rb@example.org",
  "a@example.com\tb@example.org",
  "a@example.com\u00a0b@example.org\u200b.",
  "a@example.com，b@example.org,a@example.com",
  'First Reviewer <a@example.com>, "Reviewer, Second" <b@example.org>',
  "Reviewer, First <a@example.com>; Reviewer, Second<b@example.org>",
  '"boss@example.net" <a@example.com> Other <mailto:b@example.org>',
  "'a@example.com'; \"b@example.org\" (Producer)",
  "Ana Alpha (a@example.com) <a@example.com>, Bo (old@example.net) <b@example.org>",
  "Ana Alpha (a@example.com); Bo Beta [mailto:b@example.org]",
  "Alpha, Ana, PhD <a@example.com>, Beta, Bo, M.Sc., Jr. <b@example.org>",
  "Ana Alpha\ta@example.com\r\nBeta, Bo\tb@example.org\tProducer\r\n\t\t\r\n",
  "Name\tE-mail address\nAna\ta@example.com\nBo\tb@example.org",
  'Name,Email\n"Alpha, Ana",a@example.com\nBo,b@example.org',
  "Guests\n\nName;Email\nAna;a@example.com\nBo;b@example.org",
  "Email\na@example.com\nb@example.org",
  "ａ＠ｅｘａｍｐｌｅ．ｃｏｍ；Bo ＜b@example.org＞",
])("reads %j", (text) => {
  expect(parseAudience(text)).toEqual(BOTH);
});

it("reads domains, apostrophes and other alphabets", () => {
  expect(parseAudience("@Example.com, *@example.org, o'x@example.net, é@Bücher.example")).toEqual([
    "@example.com",
    "@example.org",
    "o'x@example.net",
    mailAddressField.parse("É@xn--bcher-kva.example"),
  ]);
});

it.each(
  [
    ["a@example.com, example.org", "“example.org” is not"],
    ["first last@example.com", "“first” is not"],
    ["a@example.com, example.org, Bo <b@example.org>", "“example.org” is not"],
    ["Ana\ta@example.com\tb.example.org", "“b.example.org” is not"],
    ["Ana\ta@example.com\nBo\t", "“Bo” is not"],
    ["first, last@example.com", "“first” is not"],
    ["a@example.com b@", "“b@” is not"],
    ["a@b@example.com", "“a@b@example.com” is not"],
    ["@*.example.com", "is not"],
    ["Name <a@example.com", "is not"],
    [" ,; ", "from 1 to 500"],
    [Array.from({ length: 501 }, (_, index) => `p${index}@example.com`).join(), "from 1 to 500"],
    ["<".repeat(200_000), "at most 500"],
  ].map(([text, cause]) => ({ text, cause })),
)("refuses with “$cause”", ({ text, cause }) => {
  expect(() => parseAudience(text)).toThrow(cause);
});

it("straightens a curled apostrophe, also in an audience that was stored with one", () => {
  expect(parseAudience("‘d’arcy@example.com’")).toEqual(["d'arcy@example.com"]);
  for (const typed of ["D'Arcy@example.com", "d’arcy@example.com"]) {
    expect(isInAudience(["d’arcy@example.com"], mailAddressField.parse(typed))).toBe(true);
  }
});

it.each(["０１２３４９", "٠١٢٣٤٩", "۰۱۲۳۴۹", "०१२३४९", "𝟘𝟙𝟚𝟛𝟜𝟡", "012\u3000349", "\u200e012-349 "])(
  "reads the code %j",
  (typed) => {
    expect(codeField.parse(typed)).toBe("012349");
  },
);

it("gives only what a record may hold, and reads that back unchanged", () => {
  const bits = fc.constantFrom(
    "a",
    "B",
    "ü",
    "@",
    "@x.org",
    ".",
    ",",
    ";",
    " ",
    "\n",
    "<",
    ">",
    '"',
    "(",
    ")",
    "c@d.com",
  );
  fc.assert(
    fc.property(fc.array(bits, { maxLength: 8 }), (parts) => {
      let audience;
      try {
        audience = parseAudience(parts.join(""));
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      expect(parseAudience(audienceField.parse(audience).join("\n"))).toEqual(audience);
    }),
    { seed: 16, numRuns: 2000 },
  );
});

it("takes in an address or its exact domain, and nothing that only looks like one", () => {
  const emails = [
    "a@example.com",
    "x@studio.example",
    "b@example.com",
    "x@my.studio.example",
    "x@mystudio.example",
    "x@studio.example.net",
    null,
  ];
  expect(emails.filter((email) => isInAudience(["A@example.com", "@studio.example"], email))).toEqual(
    emails.slice(0, 2),
  );
});

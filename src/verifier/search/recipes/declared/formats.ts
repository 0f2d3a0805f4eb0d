// Values in the formats that constructors commonly demand, by the words in a parameter's or a class's name.
import { wordsOf } from '../../../subject/method-names.js';

type Formats<T> = readonly (readonly [names: RegExp, ...values: T[]])[];

const TEXTS: Formats<string> = [
  [/mail(?: address)?/, 'info@example.test', 'sales@example.test'],
  [/\bur[li]\b|href|link|endpoint|website/, 'https://example.test/a', 'https://example.test/b'],
  [/[ug]uid|\bid\b/, '3f2b8c1e-7a4d-4e9b-8c2a-5d6f7e8a9b0c', '9c1d2e3f-4a5b-4c6d-9e7f-0a1b2c3d4e5f'],
  [/currency/, 'EUR', 'USD', 'GBP'],
  [/country|region/, 'DE', 'FR', 'DEU', 'FRA'],
  [/birth(?: ?date|day)?|\bdob\b|born/, '1984-01-15', '1991-06-20'],
  [/date|day/, '2024-01-15', '2025-06-20', '2124-01-15', '2125-06-20'],
  [
    /instant|timestamp|\biso\b|\bat\b|date time/,
    '2024-01-15T10:30:00Z',
    '2025-06-20T18:45:10Z',
    '2024-01-15T10:30:00',
    '2025-06-20T18:45:10',
  ],
  [/time/, '10:30', '18:45', '10:30:00', '18:45:10'],
  [/zone|\btz\b/, 'UTC', 'Europe/Paris', 'Asia/Tokyo'],
  [/offset/, '+01:00', '-05:00'],
  [/duration|period/, 'P1D', 'P2D', 'PT1H', 'PT2H'],
  [/month/, '2024-01', '2025-06', '--01-15', '--06-20'],
  [/locale|lang/, 'en', 'fr', 'en-GB', 'fr-FR'],
  [/phone|mobile|\btel\b/, '+14155550123', '+442079460123'],
  [/iban/, 'DE89370400440532013000', 'GB82WEST12345698765432'],
  [/\bbic\b|swift/, 'DEUTDEFF', 'BNPAFRPP'],
  [/isbn|\bean\b|gtin/, '9780306406157', '9783161484100', '0306406152'],
  [/card|\bpan\b/, '4111111111111111', '5555555555554444'],
  [/zip|postal|post ?code/, '10115', '75001', 'SW1A 1AA', 'EC1A 1BB'],
  [/version|semver|sem ver/, '1.2.3', '2.0.1'],
  [/colou?r/, '#336699', '#ff8800', '336699', 'ff8800'],
  [
    /\bip(?:v \d)?\b(?: address)?|cidr/,
    '192.0.2.1',
    '198.51.100.7',
    '192.0.2.0/24',
    '198.51.100.0/24',
    '2001:db8::1',
    '2001:db8::2',
  ],
  [/host|domain/, 'example.test', 'other.test'],
  [/path|file|folder/, '/srv/a.txt', '/srv/b.txt'],
  [/mime|media|content type/, 'text/plain', 'image/png'],
  [/amount|decimal|price|number|big/, '12.5', '7.25', '12', '7'],
  [
    /hex|hash|digest|object id/,
    ...[24, 32, 40, 64].flatMap((length) => ['a1', 'b2'].map((pair) => pair.repeat(length / 2))),
  ],
  [/ulid/, '01ARZ3NDEKTSV4RRFFQ69G5FAV', '01BX5ZZKBKACTAV9WEVGEMMVRZ'],
  [/base 64/, 'YWxwaGE=', 'YmV0YQ=='],
  [/json/, '{"a":1}', '{"a":2}'],
  [/password|secret/, 'Correct-Horse-7!', 'Battery-Staple-9?', 'Horse7!abcDE', 'Staple9@fgHI'],
  [/code|sku/, 'ABC', 'XYZ', 'ABC-123', 'XYZ-789'],
  [/unit/, 'm', 'km', 'kg', 'g'],
];

const NUMBERS: Formats<number> = [
  [/year/, 2024, 2021, 1984, 1991],
  [/\bport\b/, 8080, 443],
  [/status/, 200, 404],
  [/ratio|probability|opacity|alpha|fraction|rate/, 0.25, 0.5],
  [/epoch|timestamp/, 1_700_000_000, 1_600_000_000],
];

/** The last word of a name says most: a `timeZone` is a zone, and no time. */
function matching<T>(formats: Formats<T>, names: readonly string[]): T[] {
  return names.flatMap((name) => {
    const words = wordsOf(name).join(' ');
    const endOf = ([pattern]: Formats<T>[number]): number => {
      const match = pattern.exec(words);
      return match ? match.index + match[0].length : 0;
    };
    return formats
      .filter(endOf)
      .toSorted((a, b) => endOf(b) - endOf(a))
      .flatMap(([, ...values]) => values);
  });
}

export const textsNamed = (names: readonly string[]): string[] => matching(TEXTS, names);
export const numbersNamed = (names: readonly string[]): number[] => matching(NUMBERS, names);
export const ALL_FORMATS: readonly string[] = TEXTS.flatMap(([, ...values]) => values);

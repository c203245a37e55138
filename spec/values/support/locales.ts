const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const REGIONAL = `ar-AE ar-DZ ar-EG ar-MA ar-SA az-Cyrl de-AT de-CH de-LI en-AU en-CA en-CH en-DE
  en-GB en-IN en-NZ en-SE en-ZA es-419 es-CL es-MX es-PR es-US fa-AF ff-Adlm fr-BE fr-CA fr-CH fr-LU
  it-CH nl-BE pa-Arab pt-PT sr-Latn sv-FI ur-IN uz-Cyrl zh-HK zh-TW th-TH-u-ca-gregory`.split(
  /\s+/,
);

let all: string[] | undefined;

/** Every language that this engine's `Intl` has, bare and with its main region, and other regions. */
export function worldLocales(): string[] {
  if (all) return all;
  const pairs = LETTERS.flatMap((a) => LETTERS.map((b) => a + b));
  const codes = [...pairs, ...pairs.flatMap((pair) => LETTERS.map((c) => pair + c))];
  const languages = Intl.DateTimeFormat.supportedLocalesOf(codes).filter((tag) => !/-/.test(tag));
  const regional = languages.flatMap((language) => {
    const { region } = new Intl.Locale(language).maximize();
    return region ? `${language}-${region}` : [];
  });
  return (all = [...languages, ...regional, ...REGIONAL]);
}

export const DATE_STYLES: Intl.DateTimeFormatOptions[] = [
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
];

export function isGregorian(locale: string): boolean {
  return new Intl.DateTimeFormat(locale).resolvedOptions().calendar === 'gregory';
}

import {
  argument,
  choices,
  counted,
  counting,
  days,
  fileTypes,
  formOrField,
  label,
  limitIn,
  numberOrDate,
  otherLabel,
  quotedChoices,
  readings,
  say,
  size,
  typeIn,
} from './phrases.js';
import type { CompletePack } from './phrases.js';

const field = formOrField('Das Formular', say`Das Feld „${label}“`);
const characters = counted({ other: '# Zeichen' });
const capitals = counted({ other: '# Großbuchstaben' });
const digits = counted({ one: '# Ziffer', other: '# Ziffern' });
const items = counted({ one: '# Eintrag', other: '# Einträge' });
const excluded = quotedChoices('„', '“');
const limit = limitIn({
  entries: { other: '# Einträgen' },
  keys: { other: '# Schlüsseln' },
  levels: { other: '# Ebenen' },
});
const type = typeIn({
  string: 'Text',
  number: 'eine Zahl',
  boolean: 'Ja oder Nein',
  date: 'ein gültiges Datum',
  array: 'eine Liste',
  object: 'eine Gruppe von Feldern',
  file: 'eine Datei',
});

/** German messages. The translation is model-written. */
export const de: CompletePack = {
  locale: 'de',
  formLabel: 'Das Formular',
  summaryTitle: 'Bitte korrigieren Sie Folgendes:',
  errorCount: counting({ other: '# Fehler.' }),
  requiredHint: 'erforderlich',
  messages: {
    required: say`${field} muss ausgefüllt werden.`,
    invalid: say`${field} ist ungültig.`,
    unchecked: say`${field} konnte nicht geprüft werden. Bitte versuchen Sie es erneut.`,
    type: say`${field} muss ${type} enthalten.`,
    ambiguousNumber: say`${field} lässt sich auf zwei Arten lesen. Schreiben Sie ${readings}.`,
    ambiguousDate: say`${field} lässt sich auf zwei Arten lesen. Schreiben Sie ${days}.`,
    numberSign: say`${field} muss eine Zahl ohne „${argument}“ enthalten.`,
    time: say`${field} muss eine gültige Uhrzeit enthalten.`,
    accepted: say`${field} muss bestätigt werden.`,
    equals: say`${field} muss den Wert ${argument} haben.`,
    oneOf: say`${field} muss den Wert ${choices} haben.`,
    match: say`${field} muss mit „${otherLabel}“ übereinstimmen.`,
    number: say`${field} muss eine Zahl enthalten.`,
    integer: say`${field} muss eine ganze Zahl enthalten.`,
    min: numberOrDate(
      say`${field} muss mindestens den Wert ${argument} haben.`,
      say`${field} darf kein Datum vor dem ${argument} enthalten.`,
    ),
    max: numberOrDate(
      say`${field} darf höchstens den Wert ${argument} haben.`,
      say`${field} darf kein Datum nach dem ${argument} enthalten.`,
    ),
    multipleOf: say`${field} muss ein Vielfaches von ${argument} enthalten.`,
    date: say`${field} muss ein gültiges Datum im Format JJJJ-MM-TT enthalten.`,
    minLength: say`${field} muss mindestens ${characters} enthalten.`,
    maxLength: say`${field} darf höchstens ${characters} enthalten.`,
    minLengthWithoutSpace: say`${field} muss ohne Leerzeichen mindestens ${characters} enthalten.`,
    maxLengthWithoutSpace: say`${field} darf ohne Leerzeichen höchstens ${characters} enthalten.`,
    alpha: say`${field} darf nur Buchstaben enthalten.`,
    alphaDash: say`${field} darf nur Buchstaben, Ziffern, Binde- und Unterstriche enthalten.`,
    alphaSpace: say`${field} darf nur Buchstaben und Leerzeichen enthalten.`,
    numeric: say`${field} darf nur Ziffern enthalten.`,
    minUppercase: say`${field} muss mindestens ${capitals} enthalten.`,
    maxUppercase: say`${field} darf höchstens ${capitals} enthalten.`,
    minDigits: say`${field} muss mindestens ${digits} enthalten.`,
    maxDigits: say`${field} darf höchstens ${digits} enthalten.`,
    excludes: say`${field} darf ${excluded} nicht enthalten.`,
    pattern: say`${field} muss dem verlangten Format entsprechen.`,
    startsWith: say`${field} muss mit „${argument}“ beginnen.`,
    endsWith: say`${field} muss mit „${argument}“ enden.`,
    email: say`${field} muss eine E-Mail-Adresse wie name@example.com enthalten.`,
    url: say`${field} muss eine Webadresse wie https://example.com enthalten.`,
    minItems: say`${field} muss mindestens ${items} enthalten.`,
    maxItems: say`${field} darf höchstens ${items} enthalten.`,
    unique: say`${field} darf keinen Eintrag doppelt enthalten.`,
    accept: say`${field} erlaubt nur Dateien vom Typ ${fileTypes}.`,
    maxSize: say`${field} erlaubt nur Dateien bis ${size}.`,
    limit: say`${field} überschreitet die Grenze von ${limit}.`,
  },
};

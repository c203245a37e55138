import {
  argument,
  choices,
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
  romanceNoun,
  say,
  size,
  typeIn,
} from './phrases.js';
import type { CompletePack } from './phrases.js';

const field = formOrField('Il modulo', say`Il campo «${label}»`);
const characters = romanceNoun('carattere', 'caratteri', 'di ');
const capitals = romanceNoun('lettera maiuscola', 'lettere maiuscole', 'di ');
const digits = romanceNoun('cifra', 'cifre', 'di ');
const items = romanceNoun('elemento', 'elementi', 'di ');
const excluded = quotedChoices('«', '»');
const limit = limitIn({
  entries: { other: '# voci' },
  keys: { other: '# chiavi' },
  levels: { other: '# livelli' },
});
const type = typeIn({
  string: 'un testo',
  number: 'un numero',
  boolean: 'sì o no',
  date: 'una data valida',
  array: 'un elenco',
  object: 'un gruppo di campi',
  file: 'un file',
});

/** Italian messages. The translation is model-written. */
export const it: CompletePack = {
  locale: 'it',
  formLabel: 'Il modulo',
  summaryTitle: 'Correggi quanto segue:',
  errorCount: counting({ one: '# errore.', other: '# errori.' }),
  requiredHint: 'obbligatorio',
  messages: {
    required: say`${field} è obbligatorio.`,
    invalid: say`${field} non è valido.`,
    unchecked: say`${field} non è stato verificato a causa di un errore. Riprova.`,
    type: say`${field} deve essere ${type}.`,
    ambiguousNumber: say`${field} si può leggere in due modi. Scrivi ${readings}.`,
    ambiguousDate: say`${field} si può leggere in due modi. Scrivi ${days}.`,
    numberSign: say`${field} deve essere un numero senza «${argument}».`,
    time: say`${field} deve essere un orario valido.`,
    accepted: say`${field} deve essere accettato.`,
    equals: say`${field} deve essere ${argument}.`,
    oneOf: say`${field} deve essere ${choices}.`,
    match: say`${field} deve coincidere con «${otherLabel}».`,
    number: say`${field} deve essere un numero.`,
    integer: say`${field} deve essere un numero intero.`,
    min: numberOrDate(
      say`${field} deve essere almeno ${argument}.`,
      say`${field} non può essere precedente al giorno ${argument}.`,
    ),
    max: numberOrDate(
      say`${field} deve essere al massimo ${argument}.`,
      say`${field} non può essere successivo al giorno ${argument}.`,
    ),
    multipleOf: say`${field} deve essere un multiplo di ${argument}.`,
    date: say`${field} deve essere una data valida nel formato AAAA-MM-GG.`,
    minLength: say`${field} deve contenere almeno ${characters}.`,
    maxLength: say`${field} può contenere al massimo ${characters}.`,
    minLengthWithoutSpace: say`${field} deve contenere almeno ${characters}, spazi esclusi.`,
    maxLengthWithoutSpace: say`${field} può contenere al massimo ${characters}, spazi esclusi.`,
    alpha: say`${field} può contenere solo lettere.`,
    alphaDash: say`${field} può contenere solo lettere, cifre, trattini e trattini bassi.`,
    alphaSpace: say`${field} può contenere solo lettere e spazi.`,
    numeric: say`${field} può contenere solo cifre.`,
    minUppercase: say`${field} deve contenere almeno ${capitals}.`,
    maxUppercase: say`${field} può contenere al massimo ${capitals}.`,
    minDigits: say`${field} deve contenere almeno ${digits}.`,
    maxDigits: say`${field} può contenere al massimo ${digits}.`,
    excludes: say`${field} non può contenere ${excluded}.`,
    pattern: say`${field} deve rispettare il formato richiesto.`,
    startsWith: say`${field} deve iniziare con «${argument}».`,
    endsWith: say`${field} deve terminare con «${argument}».`,
    email: say`${field} deve essere un indirizzo email, come nome@example.com.`,
    url: say`${field} deve essere un indirizzo web, come https://example.com.`,
    minItems: say`${field} deve contenere almeno ${items}.`,
    maxItems: say`${field} può contenere al massimo ${items}.`,
    unique: say`${field} non può contenere elementi ripetuti.`,
    accept: say`${field} accetta solo file di tipo ${fileTypes}.`,
    maxSize: say`${field} accetta solo file fino a ${size}.`,
    limit: say`${field} supera il limite di ${limit}.`,
  },
};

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

const field = formOrField('Le formulaire', say`Le champ «\u00a0${label}\u00a0»`);
const characters = romanceNoun('caractère', 'caractères');
const capitals = romanceNoun('majuscule', 'majuscules');
const digits = romanceNoun('chiffre', 'chiffres');
const items = romanceNoun('élément', 'éléments', 'd’');
const excluded = quotedChoices('«\u00a0', '\u00a0»');
const limit = limitIn({
  entries: { other: '# entrées' },
  keys: { other: '# clés' },
  levels: { other: '# niveaux' },
});
const type = typeIn({
  string: 'du texte',
  number: 'un nombre',
  boolean: 'oui ou non',
  date: 'une date valide',
  array: 'une liste',
  object: 'un groupe de champs',
  file: 'un fichier',
});

/** French messages. The translation is model-written. */
export const fr: CompletePack = {
  locale: 'fr',
  formLabel: 'Le formulaire',
  summaryTitle: 'Veuillez corriger les points suivants\u00a0:',
  errorCount: counting({ one: '# erreur.', other: '# erreurs.' }),
  requiredHint: 'obligatoire',
  messages: {
    required: say`${field} est obligatoire.`,
    invalid: say`${field} n’est pas valide.`,
    unchecked: say`${field} n’a pas pu être vérifié. Veuillez réessayer.`,
    type: say`${field} doit contenir ${type}.`,
    ambiguousNumber: say`${field} peut se lire de deux façons. Écrivez ${readings}.`,
    ambiguousDate: say`${field} peut se lire de deux façons. Écrivez ${days}.`,
    numberSign: say`${field} doit contenir un nombre sans «\u00a0${argument}\u00a0».`,
    time: say`${field} doit contenir une heure valide.`,
    accepted: say`${field} doit être accepté.`,
    equals: say`${field} doit valoir ${argument}.`,
    oneOf: say`${field} doit valoir ${choices}.`,
    match: say`${field} doit être identique à «\u00a0${otherLabel}\u00a0».`,
    number: say`${field} doit contenir un nombre.`,
    integer: say`${field} doit contenir un nombre entier.`,
    min: numberOrDate(
      say`${field} doit être supérieur ou égal à ${argument}.`,
      say`${field} ne doit pas être antérieur au ${argument}.`,
    ),
    max: numberOrDate(
      say`${field} doit être inférieur ou égal à ${argument}.`,
      say`${field} ne doit pas être postérieur au ${argument}.`,
    ),
    multipleOf: say`${field} doit être un multiple de ${argument}.`,
    date: say`${field} doit contenir une date valide au format AAAA-MM-JJ.`,
    minLength: say`${field} doit contenir au moins ${characters}.`,
    maxLength: say`${field} doit contenir au plus ${characters}.`,
    minLengthWithoutSpace: say`${field} doit contenir au moins ${characters}, sans compter les espaces.`,
    maxLengthWithoutSpace: say`${field} doit contenir au plus ${characters}, sans compter les espaces.`,
    alpha: say`${field} ne doit contenir que des lettres.`,
    alphaDash: say`${field} ne doit contenir que des lettres, des chiffres, des tirets et des tirets bas.`,
    alphaSpace: say`${field} ne doit contenir que des lettres et des espaces.`,
    numeric: say`${field} ne doit contenir que des chiffres.`,
    minUppercase: say`${field} doit contenir au moins ${capitals}.`,
    maxUppercase: say`${field} doit contenir au plus ${capitals}.`,
    minDigits: say`${field} doit contenir au moins ${digits}.`,
    maxDigits: say`${field} doit contenir au plus ${digits}.`,
    excludes: say`${field} ne doit pas contenir ${excluded}.`,
    pattern: say`${field} doit respecter le format demandé.`,
    startsWith: say`${field} doit commencer par «\u00a0${argument}\u00a0».`,
    endsWith: say`${field} doit se terminer par «\u00a0${argument}\u00a0».`,
    email: say`${field} doit contenir une adresse e-mail, comme nom@example.com.`,
    url: say`${field} doit contenir une adresse web, comme https://example.com.`,
    minItems: say`${field} doit contenir au moins ${items}.`,
    maxItems: say`${field} doit contenir au plus ${items}.`,
    unique: say`${field} ne doit pas contenir deux fois le même élément.`,
    accept: say`${field} n’accepte que les fichiers de type ${fileTypes}.`,
    maxSize: say`${field} n’accepte que les fichiers de ${size} au plus.`,
    limit: say`${field} dépasse la limite de ${limit}.`,
  },
};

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

const field = formOrField('O formulário', say`O campo “${label}”`);
const characters = romanceNoun('caractere', 'caracteres');
const capitals = romanceNoun('letra maiúscula', 'letras maiúsculas');
const digits = romanceNoun('dígito', 'dígitos');
const items = romanceNoun('item', 'itens');
const excluded = quotedChoices('“', '”');
const limit = limitIn({
  entries: { other: '# entradas' },
  keys: { other: '# chaves' },
  levels: { other: '# níveis' },
});
const type = typeIn({
  string: 'um texto',
  number: 'um número',
  boolean: 'sim ou não',
  date: 'uma data válida',
  array: 'uma lista',
  object: 'um grupo de campos',
  file: 'um arquivo',
});

/** Portuguese messages. The translation is model-written. */
export const pt: CompletePack = {
  locale: 'pt',
  formLabel: 'O formulário',
  summaryTitle: 'Corrija o seguinte:',
  errorCount: counting({ one: '# erro.', other: '# erros.' }),
  requiredHint: 'obrigatório',
  messages: {
    required: say`${field} é obrigatório.`,
    invalid: say`${field} não é válido.`,
    unchecked: say`${field} não pôde ser verificado. Tente novamente.`,
    type: say`${field} deve ser ${type}.`,
    ambiguousNumber: say`${field} pode ser lido de duas formas. Escreva ${readings}.`,
    ambiguousDate: say`${field} pode ser lido de duas formas. Escreva ${days}.`,
    numberSign: say`${field} deve ser um número sem “${argument}”.`,
    time: say`${field} deve ser um horário válido.`,
    accepted: say`${field} deve ser aceito.`,
    equals: say`${field} deve ser ${argument}.`,
    oneOf: say`${field} deve ser ${choices}.`,
    match: say`${field} deve ser igual a “${otherLabel}”.`,
    number: say`${field} deve ser um número.`,
    integer: say`${field} deve ser um número inteiro.`,
    min: numberOrDate(
      say`${field} deve ser no mínimo ${argument}.`,
      say`${field} não pode ser anterior a ${argument}.`,
    ),
    max: numberOrDate(
      say`${field} deve ser no máximo ${argument}.`,
      say`${field} não pode ser posterior a ${argument}.`,
    ),
    multipleOf: say`${field} deve ser um múltiplo de ${argument}.`,
    date: say`${field} deve ser uma data válida no formato AAAA-MM-DD.`,
    minLength: say`${field} deve ter pelo menos ${characters}.`,
    maxLength: say`${field} deve ter no máximo ${characters}.`,
    minLengthWithoutSpace: say`${field} deve ter pelo menos ${characters}, sem contar os espaços.`,
    maxLengthWithoutSpace: say`${field} deve ter no máximo ${characters}, sem contar os espaços.`,
    alpha: say`${field} só pode conter letras.`,
    alphaDash: say`${field} só pode conter letras, dígitos, hifens e sublinhados.`,
    alphaSpace: say`${field} só pode conter letras e espaços.`,
    numeric: say`${field} só pode conter dígitos.`,
    minUppercase: say`${field} deve ter pelo menos ${capitals}.`,
    maxUppercase: say`${field} deve ter no máximo ${capitals}.`,
    minDigits: say`${field} deve ter pelo menos ${digits}.`,
    maxDigits: say`${field} deve ter no máximo ${digits}.`,
    excludes: say`${field} não pode conter ${excluded}.`,
    pattern: say`${field} deve estar no formato pedido.`,
    startsWith: say`${field} deve começar com “${argument}”.`,
    endsWith: say`${field} deve terminar com “${argument}”.`,
    email: say`${field} deve ser um endereço de e-mail, como nome@example.com.`,
    url: say`${field} deve ser um endereço da web, como https://example.com.`,
    minItems: say`${field} deve ter pelo menos ${items}.`,
    maxItems: say`${field} deve ter no máximo ${items}.`,
    unique: say`${field} não pode conter itens repetidos.`,
    accept: say`${field} só aceita arquivos do tipo ${fileTypes}.`,
    maxSize: say`${field} só aceita arquivos de até ${size}.`,
    limit: say`${field} ultrapassa o limite de ${limit}.`,
  },
};

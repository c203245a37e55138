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

const field = formOrField('El formulario', say`El campo «${label}»`);
const characters = romanceNoun('carácter', 'caracteres');
const capitals = romanceNoun('mayúscula', 'mayúsculas');
const digits = romanceNoun('dígito', 'dígitos');
const items = romanceNoun('elemento', 'elementos');
const excluded = quotedChoices('«', '»');
const limit = limitIn({
  entries: { other: '# entradas' },
  keys: { other: '# claves' },
  levels: { other: '# niveles' },
});
const type = typeIn({
  string: 'texto',
  number: 'un número',
  boolean: 'sí o no',
  date: 'una fecha válida',
  array: 'una lista',
  object: 'un grupo de campos',
  file: 'un archivo',
});

/** Spanish messages. The translation is model-written. */
export const es: CompletePack = {
  locale: 'es',
  formLabel: 'El formulario',
  summaryTitle: 'Corrija lo siguiente:',
  errorCount: counting({ one: '# error.', other: '# errores.' }),
  requiredHint: 'obligatorio',
  messages: {
    required: say`${field} es obligatorio.`,
    invalid: say`${field} no es válido.`,
    unchecked: say`${field} no se pudo comprobar. Inténtelo de nuevo.`,
    type: say`${field} debe ser ${type}.`,
    ambiguousNumber: say`${field} puede leerse de dos maneras. Escriba ${readings}.`,
    ambiguousDate: say`${field} puede leerse de dos maneras. Escriba ${days}.`,
    numberSign: say`${field} debe ser un número sin «${argument}».`,
    time: say`${field} debe ser una hora válida.`,
    accepted: say`${field} debe aceptarse.`,
    equals: say`${field} debe ser ${argument}.`,
    oneOf: say`${field} debe ser ${choices}.`,
    match: say`${field} debe coincidir con «${otherLabel}».`,
    number: say`${field} debe ser un número.`,
    integer: say`${field} debe ser un número entero.`,
    min: numberOrDate(
      say`${field} debe ser como mínimo ${argument}.`,
      say`${field} no puede ser anterior al ${argument}.`,
    ),
    max: numberOrDate(
      say`${field} debe ser como máximo ${argument}.`,
      say`${field} no puede ser posterior al ${argument}.`,
    ),
    multipleOf: say`${field} debe ser un múltiplo de ${argument}.`,
    date: say`${field} debe ser una fecha válida con el formato AAAA-MM-DD.`,
    minLength: say`${field} debe tener al menos ${characters}.`,
    maxLength: say`${field} debe tener como máximo ${characters}.`,
    minLengthWithoutSpace: say`${field} debe tener al menos ${characters}, sin contar los espacios.`,
    maxLengthWithoutSpace: say`${field} debe tener como máximo ${characters}, sin contar los espacios.`,
    alpha: say`${field} solo puede contener letras.`,
    alphaDash: say`${field} solo puede contener letras, dígitos, guiones y guiones bajos.`,
    alphaSpace: say`${field} solo puede contener letras y espacios.`,
    numeric: say`${field} solo puede contener dígitos.`,
    minUppercase: say`${field} debe tener al menos ${capitals}.`,
    maxUppercase: say`${field} debe tener como máximo ${capitals}.`,
    minDigits: say`${field} debe tener al menos ${digits}.`,
    maxDigits: say`${field} debe tener como máximo ${digits}.`,
    excludes: say`${field} no puede contener ${excluded}.`,
    pattern: say`${field} debe tener el formato indicado.`,
    startsWith: say`${field} debe empezar por «${argument}».`,
    endsWith: say`${field} debe terminar en «${argument}».`,
    email: say`${field} debe ser una dirección de correo electrónico, como nombre@example.com.`,
    url: say`${field} debe ser una dirección web, como https://example.com.`,
    minItems: say`${field} debe tener al menos ${items}.`,
    maxItems: say`${field} debe tener como máximo ${items}.`,
    unique: say`${field} no puede contener elementos repetidos.`,
    accept: say`${field} solo admite archivos de tipo ${fileTypes}.`,
    maxSize: say`${field} solo admite archivos de hasta ${size}.`,
    limit: say`${field} supera el límite de ${limit}.`,
  },
};

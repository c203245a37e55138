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

const field = say`Поле «${label}»`;
const target = formOrField('форму', say`поле «${label}»`);
// These follow «не менее» and «не более», which take the genitive.
const characters = counted({ one: '# символа', other: '# символов' });
const capitals = counted({ one: '# заглавной буквы', other: '# заглавных букв' });
const digits = counted({ one: '# цифры', other: '# цифр' });
const items = counted({ one: '# элемента', other: '# элементов' });
const excluded = quotedChoices('«', '»');
const limit = limitIn({
  entries: { other: '# записей' },
  keys: { other: '# ключей' },
  levels: { few: '# уровня', other: '# уровней' },
});
const type = typeIn({
  string: 'текст',
  number: 'число',
  boolean: '«да» или «нет»',
  date: 'существующую дату',
  array: 'список',
  object: 'группу полей',
  file: 'файл',
});

/** Russian messages. The translation is model-written. */
export const ru: CompletePack = {
  locale: 'ru',
  formLabel: 'Форма',
  summaryTitle: 'Исправьте следующее:',
  errorCount: counting({ one: '# ошибка.', few: '# ошибки.', other: '# ошибок.' }),
  requiredHint: 'обязательно',
  messages: {
    required: say`${field} обязательно для заполнения.`,
    invalid: say`Проверьте ${target}: значение недопустимо.`,
    unchecked: say`Не удалось проверить ${target}. Попробуйте ещё раз.`,
    type: say`Проверьте ${target}: нужно указать ${type}.`,
    ambiguousNumber: say`${field} можно прочитать двумя способами. Напишите ${readings}.`,
    ambiguousDate: say`${field} можно прочитать двумя способами. Напишите ${days}.`,
    numberSign: say`${field} должно содержать число без знака «${argument}».`,
    time: say`${field} должно содержать корректное время.`,
    accepted: say`${field} должно быть отмечено.`,
    equals: say`${field} должно иметь значение «${argument}».`,
    oneOf: say`Укажите ${choices} в поле «${label}».`,
    match: say`${field} должно совпадать с полем «${otherLabel}».`,
    number: say`${field} должно содержать число.`,
    integer: say`${field} должно содержать целое число.`,
    min: numberOrDate(
      say`${field} должно содержать число не меньше ${argument}.`,
      say`${field} должно содержать дату ${argument} или более позднюю.`,
    ),
    max: numberOrDate(
      say`${field} должно содержать число не больше ${argument}.`,
      say`${field} должно содержать дату ${argument} или более раннюю.`,
    ),
    multipleOf: say`${field} должно содержать число, кратное ${argument}.`,
    date: say`${field} должно содержать существующую дату в формате ГГГГ-ММ-ДД.`,
    minLength: say`${field} должно содержать не менее ${characters}.`,
    maxLength: say`${field} должно содержать не более ${characters}.`,
    minLengthWithoutSpace: say`${field} должно содержать не менее ${characters}, не считая пробелов.`,
    maxLengthWithoutSpace: say`${field} должно содержать не более ${characters}, не считая пробелов.`,
    alpha: say`${field} может содержать только буквы.`,
    alphaDash: say`${field} может содержать только буквы, цифры, дефисы и знаки подчёркивания.`,
    alphaSpace: say`${field} может содержать только буквы и пробелы.`,
    numeric: say`${field} может содержать только цифры.`,
    minUppercase: say`${field} должно содержать не менее ${capitals}.`,
    maxUppercase: say`${field} должно содержать не более ${capitals}.`,
    minDigits: say`${field} должно содержать не менее ${digits}.`,
    maxDigits: say`${field} должно содержать не более ${digits}.`,
    excludes: say`${field} не должно содержать ${excluded}.`,
    pattern: say`${field} должно соответствовать требуемому формату.`,
    startsWith: say`${field} должно начинаться с «${argument}».`,
    endsWith: say`${field} должно заканчиваться на «${argument}».`,
    email: say`${field} должно содержать адрес электронной почты, например name@example.com.`,
    url: say`${field} должно содержать веб-адрес, например https://example.com.`,
    minItems: say`${field} должно содержать не менее ${items}.`,
    maxItems: say`${field} должно содержать не более ${items}.`,
    unique: say`${field} не должно содержать повторяющихся элементов.`,
    accept: say`${field} принимает только файлы типа ${fileTypes}.`,
    maxSize: say`${field} принимает только файлы размером до ${size}.`,
    limit: say`${label} превышает предел в ${limit}.`,
  },
};

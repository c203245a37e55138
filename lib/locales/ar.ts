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

// Text that may run left to right is isolated, so that the dot of ".png" stays on its left.
const [OPEN, CLOSE] = ['\u2068', '\u2069'];

const field = formOrField('النموذج', say`الحقل «${label}»`);
const characters = counted({
  one: 'حرف واحد',
  two: 'حرفين',
  few: '# أحرف',
  many: '# حرفًا',
  other: '# حرف',
});
const capitals = counted({
  one: 'حرف كبير واحد',
  two: 'حرفين كبيرين',
  few: '# أحرف كبيرة',
  many: '# حرفًا كبيرًا',
  other: '# حرف كبير',
});
const digits = counted({
  one: 'رقم واحد',
  two: 'رقمين',
  few: '# أرقام',
  many: '# رقمًا',
  other: '# رقم',
});
const items = counted({
  one: 'عنصر واحد',
  two: 'عنصرين',
  few: '# عناصر',
  many: '# عنصرًا',
  other: '# عنصر',
});
const quoted = say`«${OPEN}${argument}${CLOSE}»`;
const excluded = quotedChoices(`«${OPEN}`, `${CLOSE}»`);
const limit = limitIn({
  entries: { other: '# إدخال' },
  keys: { other: '# مفتاح' },
  levels: { other: '# مستوى' },
});
const type = typeIn({
  string: 'نصًا',
  number: 'عددًا',
  boolean: '«نعم» أو «لا»',
  date: 'تاريخًا صالحًا',
  array: 'قائمة',
  object: 'مجموعة حقول',
  file: 'ملفًا',
});

/** Arabic messages. The translation is model-written. */
export const ar: CompletePack = {
  locale: 'ar',
  formLabel: 'النموذج',
  summaryTitle: 'يرجى تصحيح ما يلي:',
  errorCount: counting({ other: 'عدد الأخطاء: #.' }),
  requiredHint: 'مطلوب',
  messages: {
    required: say`${field} مطلوب.`,
    invalid: say`${field} غير صالح.`,
    unchecked: say`تعذر التحقق من ${field}. يرجى المحاولة مرة أخرى.`,
    type: say`يجب أن يكون ${field} ${type}.`,
    ambiguousNumber: say`يمكن قراءة ${field} بطريقتين. اكتب ${readings}.`,
    ambiguousDate: say`يمكن قراءة ${field} بطريقتين. اكتب ${days}.`,
    numberSign: say`يجب أن يكون ${field} عددًا بدون «${argument}».`,
    time: say`يجب أن يكون ${field} وقتًا صالحًا.`,
    accepted: say`تجب الموافقة على «${label}».`,
    equals: say`يجب أن تكون قيمة ${field} ${argument}.`,
    oneOf: say`يجب أن تكون قيمة ${field} ${choices}.`,
    match: say`يجب أن يتطابق ${field} مع «${otherLabel}».`,
    number: say`يجب أن يكون ${field} عددًا.`,
    integer: say`يجب أن يكون ${field} عددًا صحيحًا.`,
    min: numberOrDate(
      say`يجب ألا تقل قيمة ${field} عن ${argument}.`,
      say`يجب ألا يكون التاريخ في ${field} قبل ${argument}.`,
    ),
    max: numberOrDate(
      say`يجب ألا تزيد قيمة ${field} على ${argument}.`,
      say`يجب ألا يكون التاريخ في ${field} بعد ${argument}.`,
    ),
    multipleOf: say`يجب أن يكون ${field} من مضاعفات ${argument}.`,
    date: say`يجب أن يكون ${field} تاريخًا صالحًا بالصيغة YYYY-MM-DD.`,
    minLength: say`يجب أن يحتوي ${field} على ${characters} على الأقل.`,
    maxLength: say`يجب أن يحتوي ${field} على ${characters} على الأكثر.`,
    minLengthWithoutSpace: say`يجب أن يحتوي ${field} على ${characters} على الأقل، دون احتساب المسافات.`,
    maxLengthWithoutSpace: say`يجب أن يحتوي ${field} على ${characters} على الأكثر، دون احتساب المسافات.`,
    alpha: say`يجب أن يحتوي ${field} على أحرف فقط.`,
    alphaDash: say`يجب أن يحتوي ${field} على أحرف وأرقام وشرطات وشرطات سفلية فقط.`,
    alphaSpace: say`يجب أن يحتوي ${field} على أحرف ومسافات فقط.`,
    numeric: say`يجب أن يحتوي ${field} على أرقام فقط.`,
    minUppercase: say`يجب أن يحتوي ${field} على ${capitals} على الأقل.`,
    maxUppercase: say`يجب أن يحتوي ${field} على ${capitals} على الأكثر.`,
    minDigits: say`يجب أن يحتوي ${field} على ${digits} على الأقل.`,
    maxDigits: say`يجب أن يحتوي ${field} على ${digits} على الأكثر.`,
    excludes: say`يجب ألا يحتوي ${field} على ${excluded}.`,
    pattern: say`يجب أن يكون ${field} بالصيغة المطلوبة.`,
    startsWith: say`يجب أن يبدأ ${field} بـ${quoted}.`,
    endsWith: say`يجب أن ينتهي ${field} بـ${quoted}.`,
    email: say`يجب أن يكون ${field} عنوان بريد إلكتروني، مثل name@example.com.`,
    url: say`يجب أن يكون ${field} عنوان ويب، مثل https://example.com.`,
    minItems: say`يجب أن يحتوي ${field} على ${items} على الأقل.`,
    maxItems: say`يجب أن يحتوي ${field} على ${items} على الأكثر.`,
    unique: say`يجب ألا يحتوي ${field} على عناصر مكررة.`,
    accept: say`يقبل ${field} ملفات من النوع ${OPEN}${fileTypes}${CLOSE} فقط.`,
    maxSize: say`يجب ألا يزيد حجم الملف في ${field} على ${size}.`,
    limit: say`تجاوز ${field} الحد الأقصى البالغ ${limit}.`,
  },
};

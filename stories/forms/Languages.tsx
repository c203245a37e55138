import { useState } from 'react';
import { Field, Form, useForm } from 'formkeel';
import { ar, de, fr, ja } from 'formkeel/locales';

const locales = { en: 'en', de, fr, ja, ar };
const names = { en: 'English', de: 'Deutsch', fr: 'Français', ja: '日本語', ar: 'العربية' };
type Language = keyof typeof locales;

// Your own words. The packs hold the messages of the built-in rules.
const words = {
  title: {
    en: 'Send a parcel',
    de: 'Paket senden',
    fr: 'Envoyer un colis',
    ja: '荷物を送る',
    ar: 'إرسال طرد',
  },
  recipient: { en: 'Recipient', de: 'Empfänger', fr: 'Destinataire', ja: '受取人', ar: 'المستلم' },
  email: { en: 'Email', de: 'E-Mail', fr: 'E-mail', ja: 'メールアドレス', ar: 'البريد الإلكتروني' },
  weight: {
    en: 'Weight (kg)',
    de: 'Gewicht (kg)',
    fr: 'Poids (kg)',
    ja: '重さ (kg)',
    ar: 'الوزن (كغ)',
  },
  tooHeavy: {
    en: 'That is too heavy.',
    de: 'Das ist zu schwer.',
    fr: 'C’est trop lourd.',
    ja: '重すぎます。',
    ar: 'الطرد ثقيل جدًا.',
  },
  send: { en: 'Send', de: 'Senden', fr: 'Envoyer', ja: '送信', ar: 'إرسال' },
  sent: { en: 'Sent.', de: 'Gesendet.', fr: 'Envoyé.', ja: '送信しました。', ar: 'تم الإرسال.' },
};

export default function Languages() {
  const [language, setLanguage] = useState<Language>('en');
  const form = useForm({
    locale: locales[language],
    defaultValues: { recipient: '', email: '' },
    onSubmit: (parcel) => console.log(parcel),
  });

  return (
    <Form announceErrors form={form} lang={language} dir={language === 'ar' ? 'rtl' : 'ltr'}>
      <h1>{words.title[language]}</h1>
      <div className="segments" role="group" aria-label="Language">
        {(Object.keys(names) as Language[]).map((code) => (
          <button
            key={code}
            type="button"
            lang={code}
            aria-pressed={code === language}
            onClick={() => setLanguage(code)}
          >
            {names[code]}
          </button>
        ))}
      </div>

      <Field name="recipient" label={words.recipient[language]} required minLength={3} />
      <Field name="email" label={words.email[language]} type="email" required />
      {/* Read as people write it: 2.5 in English, 2,5 in German, ٢٫٥ in Arabic. */}
      <Field
        name="weight"
        label={words.weight[language]}
        inputMode="decimal"
        rules={{
          type: Number,
          required: true,
          min: 0.5,
          max: { value: 30, message: { byLocale: words.tooHeavy } },
        }}
      />
      <button>{words.send[language]}</button>
      <p role="status">{form.isSubmitted && words.sent[language]}</p>
    </Form>
  );
}

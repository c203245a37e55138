import { expect } from 'chai';
import { Validator } from 'formkeel/core';
import * as packs from 'formkeel/locales';
import { everyMessage, failures, limitMessages, messageFor } from './failures.js';

describe('locale packs', () => {
  it('come in nine languages, each under its tag', () => {
    const tags = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'pt', 'ru', 'zh'];
    expect(Object.keys(packs)).to.eql(tags);
    expect(Object.values(packs).map(({ locale }) => locale)).to.eql(tags);
  });

  for (const [tag, pack] of Object.entries(packs)) {
    describe(tag, () => {
      it('has a whole sentence of its own for every failure, naming the field', () => {
        const english = everyMessage('en');
        for (const [name, message] of Object.entries(everyMessage(pack))) {
          expect(message, name).to.not.equal(english[name]);
          expect(message, name)
            .to.include('Code')
            .and.match(/[^.][.。]$/);
          expect(message, name).to.not.match(/undefined|NaN|#|\[object|\bmust\b/);
        }
      });

      it('gives no two rules the same sentence', () => {
        const messages = everyMessage(pack);
        delete messages['type number'];
        expect(new Set(Object.values(messages)).size).to.equal(Object.keys(messages).length);
      });

      it('names the limit that a form is past, and the other field of a match', () => {
        const [entries, levels] = limitMessages(pack);
        expect(entries).to.include(pack.formLabel).and.include((100_000).toLocaleString(tag));
        expect(levels).to.include((64).toLocaleString(tag));
        expect(messageFor(failures.match, pack)).to.include('Password');
      });

      it('suggests spellings of an unclear number that it then accepts', () => {
        const validator = new Validator({ n: Number }, { locale: pack });
        const post = (n) => validator.validateSync(new URLSearchParams({ n }));
        const unclear = (1.5).toLocaleString(tag).includes(',') ? '12.345' : '12,3456';
        const suggested = post(unclear).errors.n.match(/\d+([.,]\d+)?/g);
        expect(suggested.map((text) => post(text).valid)).to.eql([true, true]);
      });
    });
  }

  it('can be extended, and leave to English what they lack', () => {
    const swiss = { locale: 'de-CH', messages: { min: packs.de.messages.min } };
    expect(messageFor(failures.min, swiss)).to.match(/mindestens den Wert 12.345\.5 /);
    expect(messageFor(failures.required, swiss)).to.equal('Code is required.');
  });
});

describe('plurals', () => {
  const table = {
    ar: { 1: 'عنصر واحد', 2: 'عنصرين', 3: ' عناصر ', 11: ' عنصرًا ', 100: ' عنصر ' },
    de: { 1: '1 Eintrag ', 2: '2 Einträge ' },
    es: { 1: '1 elemento.', 2: '2 elementos.', 1e6: '1.000.000 de elementos.' },
    fr: { 1: '1 élément.', 2: '2 éléments.', 1e6: '000 d’éléments.' },
    it: { 1: '1 elemento.', 2: '2 elementi.', 1e6: '1.000.000 di elementi.' },
    ja: { 1: '1件', 2: '2件' },
    pt: { 1: '1 item.', 2: '2 itens.', 1e6: '1.000.000 de itens.' },
    ru: { 1: '1 элемента.', 2: '2 элементов.', 11: '11 элементов.', 21: '21 элемента.' },
    zh: { 1: '1项', 2: '2项' },
  };
  for (const [tag, forms] of Object.entries(table)) {
    it(`agree with the count in ${tag}`, () => {
      for (const [count, words] of Object.entries(forms)) {
        expect(messageFor([{ minItems: Number(count) }, []], packs[tag])).to.include(words);
      }
    });
  }

  it('count zero as one in French, and as many in German', () => {
    expect(messageFor([{ maxDigits: 0 }, '1'], packs.fr)).to.include('0 chiffre.');
    expect(messageFor([{ maxDigits: 0 }, '1'], packs.de)).to.include('0 Ziffern');
  });

  it('fall back to one and other on an engine with no plural rules', () => {
    const { PluralRules } = Intl;
    Intl.PluralRules = undefined;
    try {
      expect(messageFor([{ minItems: 1 }, []], packs.de)).to.include('1 Eintrag ');
      expect(messageFor([{ minItems: 2 }, []], packs.de)).to.include('2 Einträge ');
    } finally {
      Intl.PluralRules = PluralRules;
    }
  });
});

/** Decides what a draft must not store and the inspector must not show. */
import { memoised } from '../values/memoised.js';
import { isIndex, splitPath } from '../values/path.js';
import type { Keys } from '../values/path.js';
import { isObject, isPlainObject } from '../values/structure.js';
import { keysTo, listen, readValueAt, walk } from '../kernel/index.js';
import type { Binding, FieldNode, Store } from '../kernel/index.js';
import { currentDocument, isDomElement } from './elements.js';
import { belongsTo, ownerOf } from './owners.js';

export const MASK = '••••••';

/** HTML's `autocomplete` tokens, and React Native's `autoComplete` and `textContentType`. */
const SECRET_PURPOSE =
  /password|one-?time-?code|\botp\b|\bcc-(number|csc|exp)|creditCard(Number|Security|Expiration)/i;

/** These are matched against a path written as words: `payment.cardNo` is "payment/card no". */
const SECRET_NAMES = [
  /pass ?(word|phrase|code)|\b(passwd|pwd?|[th]?otp|cv[vcn]|csc|ssn)\b/,
  /(^|\/|\b(new|old|current|confirm|repeat|user|admin) )pass( confirm\w*)?(\/|$)/,
  /(^|\/|\b(new|old|current|confirm|repeat|user|card|security) )pin( (code|number|confirm\w*))?$/,
  /\b(card|cc)[ /]?(number|num|no|code|pin|exp(iry|iration)?)\b|\b(credit|debit) ?card$/,
  /\b(one ?time|security|verification|auth|sms|mfa|fa|two ?factor|recovery|backup)[ /]?codes?\b/,
  /\b(secrets?|token|(api|private|secret|access) ?key)(\/|$)/,
];

/** The first digits and the lengths that the card networks issue. */
const CARD_NUMBER = /^(?:(?:2[2-7]|35|[456]\d)\d{14,17}|3[47]\d{13}|3[0689]\d{12})$/;
/** Digits grouped as on a card. */
const DIGITS_IN_TEXT = /(?:\d{14,19}|\d{4}(?:[ -]\d{4}){3}|\d{4}[ -]\d{6}[ -]\d{4,5})(?![a-z\d])/gi;
/** Text after which such digits are part of something longer, such as an IBAN. */
const LONGER_START = /(?:[a-z\d]|\d{4}[ -]|[a-z]{2}\d\d )$/i;

function passesLuhn(digits: string): boolean {
  const terms = [...digits].reverse().map((digit, place) => +digit * (place % 2 ? 2 : 1));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

function isCardNumber(value: unknown): boolean {
  if (!/^(string|number|bigint)$/.test(typeof value)) return false;
  const digits = String(value)
    .normalize('NFKC')
    .replace(/[\s.-]/g, '');
  return CARD_NUMBER.test(digits) && passesLuhn(digits);
}

/** Free text is worth keeping even if someone has put a card number in it. */
export function maskCardNumbers(text: string): string {
  const pattern = new RegExp(DIGITS_IN_TEXT);
  let masked = '';
  let copied = 0;
  for (let match; (match = pattern.exec(text));) {
    const { 0: digits, index } = match;
    // Safari before 16.4 cannot parse a pattern that looks behind.
    if (LONGER_START.test(text.slice(Math.max(index - 5, 0), index))) {
      pattern.lastIndex = index + 1;
    } else if (isCardNumber(digits)) {
      masked += text.slice(copied, index) + MASK;
      copied = pattern.lastIndex;
    }
  }
  return masked + text.slice(copied);
}

function toWords(key: string): string {
  const spaced = key.replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4');
  return (spaced.toLowerCase().match(/\p{L}+/gu) ?? []).join(' ');
}

function hasSecretName(keys: Keys): boolean {
  const words = keys.map(toWords).filter(Boolean).join('/');
  return SECRET_NAMES.some((name) => name.test(words));
}

function saysSecret(props: unknown): boolean {
  if (!isObject(props)) return false;
  const { type, secureTextEntry, autoComplete, textContentType } = props;
  if (type === 'password' || secureTextEntry) return true;
  return [autoComplete, textContentType].some(
    (purpose) => typeof purpose === 'string' && SECRET_PURPOSE.test(purpose),
  );
}

function isSecretInput(input: unknown): boolean {
  if (!isDomElement(input)) return isObject(input) && saysSecret(input.props);
  // A widget's ref may be its wrapper.
  const controls = input.localName === 'input' ? [] : input.querySelectorAll('input');
  return [input, ...controls].some((control) =>
    saysSecret({
      type: control.getAttribute('type')?.toLowerCase(),
      // A combobox says "new-password" only to keep autofill off.
      autoComplete: control.matches('[role=combobox]')
        ? undefined
        : control.getAttribute('autocomplete'),
    }),
  );
}

function isSecretBinding(binding: Binding): boolean {
  const props = binding.renderedProps?.() ?? [];
  return props.some(saysSecret) || binding.inputs().some(isSecretInput);
}

/** The fields of one form that have been seen with a secret input, mounted or not any more. */
class Secrets {
  readonly #store: Store;
  readonly #seen = new Set<string>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** Whether the input at this very path has been a secret one. */
  has(keys: Keys): boolean {
    return (
      this.#seen.size > 0 &&
      this.#spellingsOf(keys, Array.isArray).some((path) => this.#seen.has(path))
    );
  }

  /** Looks at every input that there is now. */
  survey(): void {
    walk(this.#store.root, (node) => this.#noticeNode(node));
    this.#surveyPage();
  }

  /** Keeps looking as inputs come, go and change. Returns a function that stops. */
  follow(): () => void {
    const listener = (changed: readonly FieldNode[]): void => {
      for (const node of changed) this.#noticeNode(node);
      const hasUnknownInput = ({ parent, children, bindings }: FieldNode): boolean =>
        !!parent && !children?.size && !bindings.some((one) => one.inputs().some(isDomElement));
      if (changed.some(hasUnknownInput)) this.#surveyPage();
    };
    this.survey();
    const stopListening = listen(this.#store, listener);
    const toggles = this.#observeToggles();
    return () => {
      stopListening();
      toggles?.disconnect();
    };
  }

  /** A path as it is, and with any row in place of each index: rows move, but numeric ids do not. */
  #spellingsOf(keys: Keys, isList: (parent: unknown) => boolean): string[] {
    const isRow = (key: string, level: number): boolean =>
      isIndex(key) && isList(readValueAt(this.#store.root, keys.slice(0, level)));
    const anyRow = keys.map((key, level) => (isRow(key, level) ? null : key));
    return [JSON.stringify(keys), JSON.stringify(anyRow)];
  }

  #remember(keys: Keys): void {
    // A parent that has no value yet may still become a list.
    for (const path of this.#spellingsOf(keys, (parent) => !isPlainObject(parent))) {
      this.#seen.add(path);
    }
  }

  #noticeNode(node: FieldNode): void {
    if (node.bindings.some(isSecretBinding)) this.#remember(keysTo(node));
  }

  /** For the inputs that the form has no ref to. */
  #surveyPage(): void {
    const inputs = currentDocument()?.querySelectorAll('input[type=password],[autocomplete]');
    for (const input of inputs ?? []) if (isSecretInput(input)) this.#noticeByName(input);
  }

  /** A plain input may be switched to text before the form has heard of it. */
  #observeToggles(): MutationObserver | undefined {
    const page = currentDocument();
    if (!page?.defaultView) return undefined;
    const observer = new page.defaultView.MutationObserver((records) => {
      for (const { target, oldValue } of records) {
        if (oldValue === 'password') this.#noticeByName(target as Element);
      }
    });
    observer.observe(page, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
    return observer;
  }

  #noticeByName(input: Element): void {
    const { name, id, form } = input as HTMLInputElement;
    const store = this.#store;
    const isForeign = ownerOf(input)
      ? !belongsTo(store, input)
      : form && store.page.form && form !== store.page.form;
    const keys = isForeign ? undefined : splitPath(name || id);
    if (keys?.length) this.#remember(keys);
  }
}

export const secretsOf = /* @__PURE__ */ memoised((store: Store) => new Secrets(store));

/** Whether a leaf gives a secret away by its name or its content. A yes or no never does. */
export function looksSecret(keys: Keys, value: unknown): boolean {
  return typeof value !== 'boolean' && (isCardNumber(value) || hasSecretName(keys));
}

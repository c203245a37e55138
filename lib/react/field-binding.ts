'use client';
import { convert } from '../values/convert.js';
import type { TypeName } from '../values/convert.js';
import { isEmpty } from '../values/equality.js';
import { NATIVE } from '../values/numbers.js';
import { isObject } from '../values/structure.js';
import { batch } from '../store/batch.js';
import { inputOf, isEvent, wasFilledIn } from '../store/events.js';
import type { InputLike } from '../store/events.js';
import { takeChange, takeInput } from '../store/input.js';
import type { BindingSettings, Store } from '../store/model.js';
import { owners } from '../store/plain-inputs.js';
import type { InputOwner } from '../store/plain-inputs.js';
import { leave } from '../store/touch.js';
import { NONE, pathOf } from '../store/tree.js';
import { rememberCaret } from './caret.js';
import { restoreEarlyInput } from './early-input.js';
import { attributeRules, declared } from './field-rules.js';
import { currentDocument, isDomElement } from './focus.js';
import type { Props } from './merge-props.js';
import { NodeBinding } from './node-binding.js';
import type { Rendered } from './node-binding.js';

/** The `name` in an input's props. Unlike `field.name`, it can be changed without a render. */
export function inputName({ node }: Rendered<unknown>): string {
  return pathOf(node);
}

export function declaredType(rendered: Rendered<unknown>): TypeName | undefined {
  return declared(rendered, ({ type }) => type);
}

/** Radix Select mirrors its value into a hidden select, and reports '' when that lacks the option. */
function isEchoOfHiddenSelect(change: unknown): boolean {
  const target = change === '' && currentDocument()?.defaultView?.event?.target;
  return isDomElement(target) && target.matches('select[aria-hidden=true]');
}

function isWrapper(input: object): boolean {
  return !('form' in input) && isDomElement(input) && !input.hasAttribute('role');
}

/** Ties a field to its node and to its inputs. A `declare`d member takes no room until it is set. */
export class FieldBinding extends NodeBinding implements InputOwner {
  override readonly kind = 'field';
  /** The props that were last given to `getInputProps`. */
  declare inputProps: Props | undefined;
  /** What one prop getter learned too late for another, so that the field must render again. */
  declare ownInputId: unknown;
  declare hasHelper: boolean | undefined;
  mustRender = false;
  resets = 0;
  /** A hooked widget was given this number, and has turned out to show it in a text input. */
  declare numberGiven: string | undefined;
  declare showsText: boolean | undefined;
  /** The id of the radio button that was last rendered as chosen. */
  declare chosenId: string | undefined;
  /** The key and the default that an uncontrolled widget has had since the last reset. */
  declare mounting: { key: number; value: unknown } | undefined;
  /** While hydrating: the value that each radio button or checkbox stands for. */
  declare earlyChoices: Map<object, unknown> | undefined;
  /** The props went to a component that put them on a wrapper, which cannot be `aria-required`. */
  declare isWrapped: boolean | undefined;
  /** The input is an HTML element that `Field` drew itself. */
  isDrawn = false;
  #inputs: readonly unknown[] = NONE;
  /** The name that the inputs have now, and whether it was we who wrote it rather than React. */
  #name: string | undefined;
  #isRenamed = false;
  /** The input that was last typed in, if `parse` or `format` may rewrite its text. */
  #formatted: HTMLInputElement | undefined;
  #restoreCaret: (() => void) | undefined;

  // React's value tracking makes each property of an input slow to read, so few are read here.
  readonly ref = (input: unknown): void => {
    // React does not say which element has gone, so those are dropped when the next one comes.
    if (!isObject(input)) return;
    const others: unknown[] = this.inputs().filter(
      (other) => other !== input && isDomElement(other),
    );
    this.#inputs = others.concat(input);
    owners.set(input, this);
    if (!this.isDrawn && !this.isWrapped && isWrapper(input)) {
      this.isWrapped = this.mustRender = true;
    }
    // A child may call `getInputProps` in a render of its own.
    if (this.node) super.committed(this.rendered);
  };

  readonly onChange = (change: unknown): void => this.change(change);

  readonly onBlur = (event?: unknown): void => {
    if (isObject(event) && this.#keepsFocus(event)) return;
    const node = this.currentNode;
    batch(node.store, () => {
      this.noticeBadInput(event);
      leave(node);
    });
  };

  override inputs(): readonly unknown[] {
    return this.#inputs.filter((input) => (input as InputLike).isConnected !== false);
  }

  change(change: unknown, choice?: unknown): void {
    if (isEchoOfHiddenSelect(change)) return;
    const { parse, format } = this.rendered.options;
    const target = (parse ?? format) && isEvent(change) && change.target;
    this.#formatted = isDomElement(target) ? (target as HTMLInputElement) : undefined;
    this.#restoreCaret = this.#formatted && rememberCaret(this.#formatted);
    takeChange(this.currentNode, change, { parse, choice });
    // After a change React writes the props that it knows back to the input, old name included.
    if (this.#isRenamed || this.#restoreCaret) this.rerender();
  }

  /** An input that cannot read its text reports '' before and after, so React sees no change. */
  noticeBadInput(event: unknown): void {
    const input = isEvent(event) ? inputOf(event) : undefined;
    const { typed } = this.currentNode;
    const wasBad = !!typed?.problem && !typed.text;
    if (input?.validity && !input.value && input.validity.badInput !== wasBad) this.change(event);
  }

  /** Some password managers fill in an empty input without any event. */
  adoptSilentInput(input: InputLike): void {
    const { value, typed } = this.currentNode;
    if (!isEmpty(value) || typed || this.mounting || !this.node) return;
    // Until the render that is due, the input holds the old value.
    if (this.isStale(this.view!)) return;
    const isText = /^(text|email|password|tel|url|search|number)/.test(input.type!);
    if (isText && wasFilledIn(input)) this.change({ target: input });
  }

  get store(): Store {
    return this.rendered.node.store;
  }

  onReplace(isReset: boolean): void {
    // React cannot empty these by their props.
    for (const input of this.#inputs as InputLike[]) {
      if (input.type === 'file' || input.validity?.badInput) input.value = '';
    }
    if (!isReset || !this.mounting) return;
    this.resets++;
    this.mounting = undefined;
    if (this.node) this.rerender();
  }

  override settingsFor(rendered: Rendered): BindingSettings {
    const settings = super.settingsFor(rendered);
    const { options, node } = rendered;
    let attributes: Props = this.inputProps ? { ...options, ...this.inputProps } : options;
    const { type, value, multiple } = attributes;
    const isCheckbox = type === 'checkbox' && value === undefined;
    if (isCheckbox) attributes = { ...attributes, isCheckbox };
    settings.attributes = attributeRules(attributes, declaredType(rendered));
    if (isCheckbox) settings.blankValue = false;
    else if (type === 'checkbox' || (multiple && type !== 'email')) settings.blankValue = [];
    else if (node.value === undefined) settings.blankValue = this.#shownOption();
    // One disabled choice does not disable the field.
    if (value === undefined) settings.disabled = !!attributes.disabled;
    return settings;
  }

  override committed(rendered: Rendered): void {
    super.committed(rendered);
    const name = pathOf(rendered.node);
    if (this.chosenId && name !== this.#name && !this.isHydrating) this.#chooseAgain();
    if (this.numberGiven) this.#noticeTextInput(name);
    this.#name = name;
    this.#isRenamed = false;
    if (this.isHydrating) this.#adoptEarlyInput(rendered);
    this.#restoreCaret?.();
    this.earlyChoices = this.#restoreCaret = undefined;
    if (this.mustRender) this.rerender();
    this.mustRender = false;
  }

  override poke(): void {
    if (!this.isStale(this.view!, this.#rename() ? inputName : undefined)) return;
    // The end of a composition rewrites the text with no change event.
    if (this.#formatted?.matches(':focus')) this.#restoreCaret ??= rememberCaret(this.#formatted);
    this.rerender();
  }

  /** A select with no blank option shows its first, which can then not be chosen. */
  #shownOption(): unknown {
    const input = this.#inputs[0] as InputLike | undefined;
    if (input?.type !== 'select-one' || !input.value) return undefined;
    return convert(input.value, declaredType(this.rendered), NATIVE);
  }

  /** Moving to another box of the group, or into the input's own popup, is not leaving the field. */
  #keepsFocus({ target, relatedTarget }: Record<string, unknown>): boolean {
    if (!isDomElement(relatedTarget) || !isDomElement(target)) return false;
    const popup = target.ownerDocument.getElementById(target.getAttribute('aria-controls') ?? '');
    return this.#inputs.includes(relatedTarget) || !!popup?.contains(relatedTarget);
  }

  /** When a row moves, writes its new name to the inputs. Tells whether that has been enough. */
  #rename(): boolean {
    const name = pathOf(this.node!);
    if (name === this.#name) return this.#isRenamed;
    const inputs = this.#inputs as InputLike[];
    // Radio buttons would untick each other as their names crossed. An `id` that is not ours
    // suggests a component in between, which may have put the name to other uses.
    const isPlain = (input: InputLike): boolean =>
      input.name === this.#name &&
      input.type !== 'radio' &&
      !!input.id?.startsWith(this.rendered.id) &&
      isDomElement(input);
    const isKnownPlain = this.isDrawn && this.rendered.options.type !== 'radio';
    this.#isRenamed = inputs.length > 0 && (isKnownPlain || inputs.every(isPlain));
    if (!this.#isRenamed) return false;
    for (const input of inputs) input.name = name;
    this.#name = name;
    return true;
  }

  /** React 18 ticks a radio button before it renames it, so swapped rows untick each other. */
  #chooseAgain(): void {
    for (const input of this.#inputs as InputLike[]) {
      if (input.id === this.chosenId) input.checked = true;
    }
  }

  #noticeTextInput(name: string): void {
    const named = currentDocument()?.getElementsByName(name) ?? [];
    const isText = (input: unknown): boolean =>
      isDomElement(input) &&
      input.matches('input:not([role],[aria-hidden],[type]:not([type=text]))') &&
      (input as InputLike).value === this.numberGiven;
    this.showsText = [...this.#inputs, ...named].some(isText);
    this.mustRender ||= this.showsText;
    this.numberGiven = undefined;
  }

  /** Takes what was typed, ticked or autofilled before the scripts had loaded. */
  #adoptEarlyInput({ node, options }: Rendered): void {
    const inputs = this.#inputs.filter(isDomElement) as InputLike[];
    inputs.forEach(restoreEarlyInput);
    for (const input of inputs) {
      if (!input.type || !wasFilledIn(input)) continue;
      node.store.flush();
      takeInput(node, input, { parse: options.parse, choice: this.earlyChoices?.get(input) });
    }
  }
}

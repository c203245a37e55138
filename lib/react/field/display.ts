/** What one input is to show of a field. Each getter is a read that the field then follows. */
import { NATIVE } from '../../values/numbers.js';
import type { Reading } from '../../values/numbers.js';
import type { Display, InputKind } from '../../dom/index.js';
import type { Props } from '../merge-props.js';
import { valueOf } from './field-state.js';
import { timeZoneOf } from './node-binding.js';
import type { Rendered } from './node-binding.js';
import type { FieldView } from './prop-getters.js';

function typedText({ node }: Rendered): string | undefined {
  return node.typed?.text;
}

function readingOf({ node }: Rendered): Reading {
  return node.store.reading;
}

export class FieldDisplay implements Display {
  readonly choice: unknown;
  readonly #view: FieldView;
  readonly #kind: InputKind;
  readonly #type: unknown;

  constructor(view: FieldView, kind: InputKind, { type, value }: Props) {
    this.choice = value;
    this.#view = view;
    this.#kind = kind;
    this.#type = type;
  }

  get value(): unknown {
    return this.#view.read(valueOf);
  }

  get formatted(): unknown {
    const { format } = this.#view.source.options;
    const { value } = this;
    return format && value != null ? format(value) : value;
  }

  get text(): unknown {
    const typed = this.#view.read(typedText);
    if (typed !== undefined) return typed;
    const { formatted } = this;
    // Text is the same in every locale, so a field that holds text need not follow that.
    const isText = formatted == null || (typeof formatted === 'string' && !this.#kind.isDated);
    const reading = isText ? NATIVE : this.#view.read(readingOf);
    const timeZone = timeZoneOf(this.#view.source);
    return this.#kind.toText!(formatted, this.#type, timeZone ? { ...reading, timeZone } : reading);
  }
}

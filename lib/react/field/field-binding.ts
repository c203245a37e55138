'use client';
import { isObject } from '../../values/structure.js';
import { NONE, batch, pathOf } from '../../kernel/index.js';
import type { FieldSettings, Store } from '../../kernel/index.js';
import { dropLockedText } from '../../form/edit.js';
import { leave } from '../../form/errors/index.js';
import type { Occasion } from '../../form/host.js';
import { isDomElement, kindOfProps, setOwner, takeChange } from '../../dom/index.js';
import type { InputLike, InputOwner } from '../../dom/index.js';
import type { Props } from '../merge-props.js';
import { attributeRules, declaredType } from './field-rules.js';
import { NodeBinding, settingsOf } from './node-binding.js';
import type { Rendered } from './node-binding.js';
import { noticeBadInput } from './quirks/browsers.js';
import type { Change } from './quirks/quirk.js';
import { ON_COLLECT, ON_COMMIT, ON_REF, QUIRKS } from './quirks/quirks.js';
import { renameInputs } from './quirks/renaming.js';
import { valueShownUnasked } from './quirks/shown-values.js';
import { warnOfUnshownValue } from './unshown-value.js';

/** The `name` in an input's props. Unlike `field.name`, it can be changed without a render. */
export function inputName({ node }: Rendered<unknown>): string {
  return pathOf(node);
}

/** Inputs are rendered off the page in a portal that an effect has yet to attach. */
function isStillWith(other: unknown, input: unknown): boolean {
  if (!isDomElement(other)) return false;
  return other.isConnected || (isDomElement(input) && other.getRootNode() === input.getRootNode());
}

/** Ties a field to its node and to its inputs. A `declare`d member takes no room until it is set. */
export class FieldBinding extends NodeBinding implements InputOwner {
  override readonly kind = 'field';
  /** The props that were last given to `getInputProps`. */
  declare inputProps: Props | undefined;
  /** What one prop getter learned too late for another, so that the field must render again. */
  declare ownInputId: unknown;
  declare hasHelper: boolean | undefined;
  /** The input is an HTML element that `Field` drew itself. */
  isDrawn = false;
  /** Whatever `ref` was given, though some of it may have left the page. */
  attached: readonly InputLike[] = NONE;
  committedName: string | undefined;
  #mustRender = false;

  // React's value tracking makes each property of an input slow to read, so few are read here.
  readonly ref = (input: unknown): void => {
    // React does not say which element has gone, so those are dropped when the next one comes.
    if (!isObject(input)) return;
    const others = this.attached.filter((other) => other !== input && isStillWith(other, input));
    this.attached = others.concat(input);
    setOwner(input, this);
    for (const onRef of ON_REF) onRef(this, input);
    // A child may call `getInputProps` in a render of its own.
    this.renewSettings();
  };

  readonly onChange = (change: unknown): void => this.change(change);

  readonly onBlur = (event?: unknown): void => {
    if (isObject(event) && QUIRKS.some((quirk) => quirk.ignoresBlur?.(this, event))) return;
    const node = this.currentNode;
    batch(node.store, () => {
      noticeBadInput(this, event);
      leave(node);
    });
  };

  get store(): Store {
    return this.rendered.node.store;
  }

  /** Whether the inputs show the present value, as they do not while a render is due. */
  get isUpToDate(): boolean {
    return !!this.node && !this.isOutdated(this.view!);
  }

  override inputs(): readonly InputLike[] {
    return this.attached.filter((input) => input.isConnected !== false);
  }

  renderedProps(): readonly unknown[] {
    const { options } = this.rendered;
    return [options, options.elementProps, this.inputProps];
  }

  /** Tells the node of something that has changed in the page, with no render. */
  renewSettings(): void {
    if (this.node) super.committed(this.rendered);
  }

  /** Asks for one more render, after the commit under way. */
  renderAgain(): void {
    this.#mustRender = true;
  }

  change(change: unknown, choice?: unknown): void {
    // A checkbox, a select and many a widget know nothing of `readOnly`.
    if (this.rendered.lock?.isReadOnly || QUIRKS.some((quirk) => quirk.ignoresChange?.(change))) {
      return;
    }
    for (const quirk of QUIRKS) quirk.beforeChange?.(this, change);
    const adapted: Change = { given: change, parse: this.rendered.options.parse, choice };
    for (const quirk of QUIRKS) quirk.adaptChange?.(this, adapted);
    takeChange(this.currentNode, adapted.given, adapted);
    if (QUIRKS.some((quirk) => quirk.rendersAfterChange?.(this))) this.rerender();
  }

  collectInput(occasion: Occasion): void {
    if (this.node?.typed && occasion === 'submit') dropLockedText(this.node);
    if (this.node) for (const onCollect of ON_COLLECT) onCollect(this, occasion);
    if (process.env.NODE_ENV !== 'production' && occasion === 'submit') warnOfUnshownValue(this);
  }

  onReplace(isReset: boolean): void {
    for (const quirk of QUIRKS) quirk.onReplace?.(this, isReset);
  }

  override settingsFor(rendered: Rendered): FieldSettings {
    const { options, node } = rendered;
    const props: Props = this.inputProps ? { ...options, ...this.inputProps } : options;
    const isChoice = props.value !== undefined;
    const isCheckbox = props.type === 'checkbox' && !isChoice;
    let blank = kindOfProps(props).blank?.(props);
    if (node.value === undefined) blank ??= valueShownUnasked(this);
    let settings = settingsOf(
      rendered,
      attributeRules(props, declaredType(rendered), isCheckbox),
      blank,
      // One disabled choice does not disable the field.
      isChoice ? options.disabled : !!props.disabled,
    );
    for (const quirk of QUIRKS) settings = quirk.adaptSettings?.(this, settings) ?? settings;
    return settings;
  }

  override committed(rendered: Rendered): void {
    super.committed(rendered);
    for (const onCommit of ON_COMMIT) onCommit(this);
    this.committedName = pathOf(rendered.node);
    if (this.#mustRender) this.rerender();
    this.#mustRender = false;
  }

  override notify(): void {
    if (!this.isOutdated(this.view!, renameInputs(this) ? inputName : undefined)) return;
    for (const quirk of QUIRKS) quirk.beforeRerender?.(this);
    this.rerender();
  }
}

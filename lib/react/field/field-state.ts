/** What a field, a group or a list can be asked, and what can be done to it. */
import { reuse } from '../../values/equality.js';
import { memoised } from '../../values/memoised.js';
import { mapValues } from '../../values/structure.js';
import { traitsOf } from '../../validation/index.js';
import type { Issue, Rule, ShownMessage } from '../../validation/index.js';
import { batch, isQueued, pathOf, readValue, tracked, walk } from '../../kernel/index.js';
import type { FieldNode, Members } from '../../kernel/index.js';
import { fieldState } from '../../form/assemble.js';
import { markSaved, resetNodes, schemaDefaultOf, wantsDefault } from '../../form/baseline/index.js';
import { setValue } from '../../form/edit.js';
import { NOTHING_SHOWN, setExternal, setTouched } from '../../form/errors/index.js';
import type { Shown } from '../../form/errors/index.js';
import { unlessEvent } from '../../form/events.js';
import { isRequiredBySchema, isSwitchedOff } from '../../form/rules/index.js';
import type { ResetOptions, SetValueOptions } from '../../form/types.js';
import { validate } from '../../form/validate.js';
import { takeChange } from '../../dom/index.js';
import { hostOf } from '../host/index.js';
import { mergeProps } from '../merge-props.js';
import type { Props } from '../merge-props.js';
import { declared } from './field-rules.js';
import { errorId } from './node-binding.js';
import type { Rendered } from './node-binding.js';

export function nameOf({ node }: Rendered): string {
  return pathOf(node);
}

export function valueOf(rendered: Rendered): unknown {
  const { node, binding, options } = rendered;
  const value = readValue(node);
  // The form gets a field's own default only once the field has mounted.
  const isToBeDefaulted = wantsDefault(node) && (!binding.view || isQueued('default', node));
  if (!isToBeDefaulted) return value;
  return options.defaultValue === undefined
    ? schemaDefaultOf(node, rendered)
    : options.defaultValue;
}

const gathered = new WeakMap<FieldNode, Shown>();

/** A field that holds a list or an object also shows what was found in its parts. */
export function shownOf({ node, binding }: Rendered): Shown {
  if (binding.kind === 'group' || !node.children) return node.shown;
  const parts: Shown[] = [];
  walk(node, ({ shown }) => parts.push(shown));
  const all: Shown = {
    issues: parts.flatMap(({ issues }) => issues),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
  const shown = reuse(gathered.get(node), reuse(NOTHING_SHOWN, all));
  gathered.set(node, shown);
  return shown;
}

const messagesOf = memoised((issues: Issue[]): ShownMessage[] =>
  issues.map(({ message }) => message),
);

function isDemand({ name, arg, isWarning }: Rule): boolean {
  return !!traitsOf(name).demandsValue && arg === true && !isWarning;
}

export function isRequired(rendered: Rendered): boolean {
  const { node, options } = rendered;
  if (isSwitchedOff(node)) return false;
  return !!(
    options.required ||
    node.ruleResult?.isRequired ||
    declared(rendered, ({ rules }) => rules.some(isDemand)) ||
    isRequiredBySchema(node, rendered.rules?.schema)
  );
}

export function shownLabel(rendered: Rendered): unknown {
  return rendered.options.label ?? declared(rendered, ({ label }) => label);
}

function actionsOf(nodeOf: () => FieldNode): Props {
  const change = (action: (node: FieldNode) => void): void => {
    const node = nodeOf();
    batch(node.store, () => action(node));
  };
  return {
    onChange: (value: unknown) => takeChange(nodeOf(), value),
    onBlur: () => change((node) => setTouched(node, true)),
    setValue: (value: unknown, options?: SetValueOptions) => setValue(nodeOf(), value, options),
    setTouched: (isTouched: unknown = true) => change((node) => setTouched(node, !!isTouched)),
    setError: (message: unknown) => change((node) => setExternal(node, message)),
    reset: (options?: ResetOptions) => resetNodes(nodeOf().store, [nodeOf()], unlessEvent(options)),
    markSaved: () => change(markSaved),
    validate: (options?: { silent?: boolean }) =>
      validate(nodeOf().store, [nodeOf()], options?.silent),
  };
}

/** Members for the actions that `create` gives: made when the first is read, and then kept. */
export function stableActions(create: (nodeOf: () => FieldNode) => object): Members<Rendered> {
  // This first call is only for the names: no action asks for its node until it is called.
  return mapValues(create(undefined as never), (_, name) => ({ source: { binding } }) => {
    const actions = (binding.actions ??= {});
    if (!actions[name]) {
      Object.assign(
        actions,
        create(() => binding.currentNode),
      );
    }
    return actions[name];
  });
}

/** Whether the form speaks its errors itself, so that their alerts are to keep quiet. */
export function isAnnounced({ node }: Pick<Rendered, 'node'>): boolean {
  return !!hostOf(node.store).options.announceErrors;
}

export const GROUP_MEMBERS: Members<Rendered> = {
  ...tracked<Rendered>({
    name: nameOf,
    value: valueOf,
    error: (rendered) => shownOf(rendered).issues[0]?.message,
    messages: (rendered) => messagesOf(shownOf(rendered).issues),
    issues: (rendered) => shownOf(rendered).issues,
    warning: (rendered) => shownOf(rendered).warnings[0]?.message,
    ...mapValues(
      fieldState(),
      (stateOf) =>
        ({ node }: Rendered) =>
          stateOf(node),
    ),
    isRequired,
    label: shownLabel,
  }),
  ...stableActions(actionsOf),
  // Firefox reads out text that is put into a waiting alert only if that is also `aria-live`.
  getErrorProps:
    ({ source }) =>
    (props?: Props) =>
      mergeProps(
        { id: errorId(source), role: 'alert', 'aria-live': isAnnounced(source) ? 'off' : 'polite' },
        props,
      ),
};

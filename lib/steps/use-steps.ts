'use client';
import { useEffect, useInsertionEffect, useMemo } from 'react';
import { reuse } from '../values/equality.js';
import { mistake } from '../values/mistake.js';
import { isPlainObject } from '../values/structure.js';
import { View } from '../kernel/index.js';
import { useScope } from '../react/context.js';
import { rootPosition } from '../react/form/index.js';
import { Watcher, useCommit, useWatcher } from '../react/subscription/index.js';
import type { Position } from '../react/subscription/index.js';
import { Stepper, positionIn } from './stepper.js';
import type { Plan } from './stepper.js';
import type { Steps, StepsOptions } from './types.js';

function checkPlan(plan: unknown): void {
  const lists = isPlainObject(plan) ? Object.entries(plan) : [];
  const [wrong] = lists.find(([, paths]) => !Array.isArray(paths)) ?? [];
  if (!lists.length || wrong) {
    mistake(
      wrong ? `The step "${wrong}" has no list of paths.` : 'useSteps has no steps.',
      'Name each step, and list its paths: useSteps({ account: ["email", "password"] }).',
    );
  }
}

interface Planned extends Position {
  plan: Plan;
  position?: [string, string[]];
}

function readPosition(planned: Planned): [string, string[]] {
  return (planned.position = reuse(planned.position, positionIn(planned.node.store, planned.plan)));
}

/**
 * Shows a form in steps. Enter and a submit button go on to the next step, once this one is valid,
 * and submit at the last. An error opens the step that it belongs to.
 *
 * @example
 * const { step, back, isLast } = useSteps({ account: ['email', 'password'], plan: ['seats'] });
 */
export function useSteps<Name extends string, Values>(
  steps: Readonly<Record<Name, readonly string[]>>,
  options?: StepsOptions<Values>,
): Steps<Name>;
export function useSteps(plan: Plan, options?: StepsOptions): Steps {
  checkPlan(plan);
  const { store } = useScope('useSteps', options?.form);
  const stepper = useMemo(() => new Stepper(store), [store]);
  useInsertionEffect(() => stepper.configure(plan));
  useEffect(() => stepper.start(), [stepper]);

  const watcher = useWatcher<Watcher<Planned>>(Watcher);
  const position = watcher.view?.source.position;
  const view = new View<Planned>({ ...rootPosition(store, watcher), plan, position }, {});
  useCommit(watcher, view);
  const [step, steps] = view.read(readPosition);
  return useMemo(() => {
    const index = steps.indexOf(step);
    const { next, back, goTo } = stepper;
    return {
      step,
      index,
      steps,
      isFirst: !index,
      isLast: index === steps.length - 1,
      next,
      back,
      goTo,
    };
  }, [step, steps, stepper]);
}

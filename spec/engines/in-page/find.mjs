/** Finds elements by Playwright's rules: text matches in part and in any case, unless `exact`. */
import { queryAllByRole } from '@testing-library/dom';

function matches(found, wanted, exact) {
  const text = found.replace(/\s+/g, ' ').trim();
  if (wanted instanceof RegExp) return wanted.test(text);
  return exact ? text === wanted : text.toLowerCase().includes(wanted.toLowerCase());
}

/** The scope, and each open shadow root in it. */
function rootsIn(scope) {
  const hosts = [scope, ...scope.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
  return [scope, ...hosts.flatMap(({ shadowRoot }) => rootsIn(shadowRoot))];
}

function labelsOf(element) {
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const named = ids.flatMap((id) => element.getRootNode().getElementById(id) ?? []);
  if (named.length > 0) return named.map((label) => label.textContent);
  if (element.hasAttribute('aria-label')) return [element.getAttribute('aria-label')];
  return Array.from(element.labels ?? [], (label) => label.textContent);
}

const select = (root, selector) => [...root.querySelectorAll(selector)];

const finders = {
  selector: (root, { selector }) => select(root, selector),

  label: (root, { text, exact }) =>
    select(root, '*').filter((one) => labelsOf(one).some((label) => matches(label, text, exact))),

  text(root, { text, exact }) {
    const holdsText = (element) => matches(element.textContent, text, exact);
    const candidates = select(root, ':not(head, head *, script, style)').filter(holdsText);
    return candidates.filter(({ children }) => ![...children].some(holdsText));
  },

  role: (root, { by: _by, role, name, exact, ...states }) =>
    queryAllByRole(root, role, {
      ...states,
      name: name === undefined ? undefined : (found) => matches(found, name, exact),
    }),
};

function narrow(scopes, step) {
  if (step.by === 'index') return [scopes.at(step.index)].filter(Boolean);
  return [...new Set(scopes.flatMap(rootsIn).flatMap((root) => finders[step.by](root, step)))];
}

export const findAll = (steps) => steps.reduce(narrow, [document]);

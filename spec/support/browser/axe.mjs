import axe from 'axe-core';

/** Runs axe on the page, or on what `selector` matches. Resolves to one line per violation. */
export async function findViolations(page, selector = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate((context) => window.axe.run(context), selector);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
}

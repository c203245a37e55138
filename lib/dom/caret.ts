const SIGNIFICANT = /[\p{L}\p{N}]/gu;

/**
 * When formatting rewrites an input's text, the browser puts the caret at the end. This gives a
 * function that puts it back after the same letters and digits, whatever now stands between them.
 */
export function rememberCaret(input: HTMLInputElement): (() => void) | undefined {
  const { value: typed, selectionEnd } = input;
  if (selectionEnd == null || selectionEnd === typed.length) return undefined;
  const count = typed.slice(0, selectionEnd).match(SIGNIFICANT)?.length ?? 0;
  const last = typed[selectionEnd - 1];
  return () => {
    const { value } = input;
    if (value === typed) return;
    const found = [...value.matchAll(SIGNIFICANT)].slice(0, count).at(-1);
    let caret = found ? found.index + found[0].length : 0;
    // A separator that was just typed stays behind the caret.
    if (last && value[caret] === last && !last.match(SIGNIFICANT)) caret++;
    input.setSelectionRange(caret, caret);
  };
}

const digits = (count) => new Intl.NumberFormat('en', { maximumSignificantDigits: count }).format;
const twoDigits = digits(2);
const threeDigits = digits(3);

export const formatCount = new Intl.NumberFormat('en').format;
export const formatMs = (ms) => (ms < 1 ? twoDigits(ms) : threeDigits(ms));
export const formatRatio = (ratio) => `${ratio < 1 ? twoDigits(ratio) : threeDigits(ratio)}×`;
export const formatKilobytes = (bytes) => `${(bytes / 1000).toFixed(bytes < 10_000 ? 2 : 1)} kB`;

/** A Markdown table, padded so that it also reads well in a terminal. */
export function table(header, rows) {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column].length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** The words that a French or English spreadsheet reads as part of a date, a time or a number. */
const valueWords =
  /(jan|f[eé][bv]|mar|a[pv]r|ma[iy]|ju[inl]|a[ou][uûg]|sep|oct|nov|d[eé]c)\p{L}*|[ap]m\b|(?<=\d)e(?=[+-]?\d)/giu;

/** Whether a spreadsheet would turn a text into a number, a date or a truth value, as it does 007, 1/2 and a Discord id. */
function readsAsValue(text: string): boolean {
  if (text.length > 255) return false; // the longest string in a formula
  if (/^\s*(true|false|vrai|faux)\s*$/i.test(text)) return true;
  return /\d/.test(text) && /^[\d \u00A0\u202F.,:/%€$£()+-]+$/.test(text.replace(valueWords, ""));
}

/**
 * A cell that stays text. What would be read as a value is written ="007", a formula that holds nothing else. An
 * apostrophe disarms what would start a formula, also after a character that another spreadsheet splits on.
 */
export function textCell(text: string): string {
  const guarded = text.replace(/(^|[;,\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g, "$1'");
  const cell = readsAsValue(text) && !/,\s*[+-]/.test(text) ? `="${text}"` : guarded;
  return `"${cell.replaceAll('"', '""')}"`;
}

/** French spreadsheets split on semicolons. */
export const row = (cells: string[]) => `${cells.join(";")}\r\n`;

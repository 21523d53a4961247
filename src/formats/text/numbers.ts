// Numbers as files spell them.

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const ENDLESS = /^[-+]?inf(?:inity)?$/i;

/** The number that a whole text spells, if it spells one. */
export function parseNumber(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  if (ENDLESS.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^nan$/i.test(text) ? NaN : undefined;
}

/** Like {@link parseNumber}, where a comma can only be a decimal one. */
export function parseLocalNumber(text: string): number | undefined {
  return parseNumber(text) ?? parseNumber(text.replace(",", "."));
}

/** Whether digits would not survive as a number, and so must be a code. */
export function isTooLong(digits: string): boolean {
  return digits.length > 15 && /^[-+]?\d+$/.test(digits) && String(Number(digits)) !== digits;
}

/** A word of a file without types. Digits stay text if they start with 0, or are too many. */
export function numberOrCode(word: string): number | string {
  return /^0\d/.test(word) || isTooLong(word) ? word : (parseLocalNumber(word) ?? word);
}

/** A word that names a node is a number only if that prints as the word: `1.10` stays text. */
export function numberOrName(word: string): number | string {
  return String(Number(word)) === word && /\d$/.test(word) ? Number(word) : word;
}

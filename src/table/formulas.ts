// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first.

export function escapeFormula(text: string): string {
  return /^'*(?:\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text[0] === "'" && escapeFormula(text) !== text ? text.slice(1) : text;
}

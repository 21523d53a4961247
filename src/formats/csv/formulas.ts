// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first.

export function guarded(text: string): string {
  return /^'*(?:\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text[0] === "'" && guarded(text) !== text ? text.slice(1) : text;
}

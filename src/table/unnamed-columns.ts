/** What this library, pandas and R call a column that has no name in its file. */
const UNNAMED = /^(?:|column_\d+|Unnamed: \d+|\.\.\.\d+)$/;

export function isUnnamed(name: string): boolean {
  return UNNAMED.test(name);
}

export function nameByPlace(at: number): string {
  return `column_${at + 1}`;
}

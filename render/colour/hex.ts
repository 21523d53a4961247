/** The red, green and blue of `#rrggbb`, from 0 to 255. */
export function rgbOfHex(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

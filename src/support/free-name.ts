/** The name that is wanted, with the suffix as often as it takes to find one that is not taken. */
export function freeName(
  wanted: string,
  isTaken: (name: string) => boolean,
  suffix: string = "_attr",
): string {
  let name = wanted;
  while (isTaken(name)) name += suffix;
  return name;
}

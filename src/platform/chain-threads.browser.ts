/** In a browser, chains run in the calling thread. */
export function openPool(): undefined {
  return undefined;
}

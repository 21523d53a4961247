/** In a browser, chains run in the calling thread. */
export function openPool(): Promise<undefined> {
  return Promise.resolve(undefined);
}

/** Browsers do not say how large the heap may grow. This is usual on a desktop. */
export function heapLimit(): number {
  return 4e9;
}
